package com.acme.store;

public class Item {}
