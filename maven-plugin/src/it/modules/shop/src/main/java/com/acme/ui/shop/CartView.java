package com.acme.ui.shop;

public class CartView {
  com.acme.db.shop.Cart cart;
  com.acme.db.shop.Cart saved;
}
