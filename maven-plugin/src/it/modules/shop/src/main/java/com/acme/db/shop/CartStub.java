package com.acme.db.shop;

public class CartStub {
  com.acme.ui.shop.CartView view;
}
