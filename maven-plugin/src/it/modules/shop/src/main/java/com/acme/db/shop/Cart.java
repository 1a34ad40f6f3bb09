package com.acme.db.shop;

public class Cart {}
