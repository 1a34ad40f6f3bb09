package com.acme.shop;

public class App {
  com.acme.shop.cart.Cart cart;
}
