package com.acme.ui.bank;

public class LoanView {}
