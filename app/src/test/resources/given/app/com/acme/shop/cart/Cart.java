package com.acme.shop.cart;

public class Cart {
  com.acme.store.Item item;
}
