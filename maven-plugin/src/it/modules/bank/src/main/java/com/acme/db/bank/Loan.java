package com.acme.db.bank;

public class Loan {
  com.acme.ui.bank.LoanView view;
}
