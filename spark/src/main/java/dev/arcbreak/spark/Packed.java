package dev.arcbreak.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/** Has Java serialize a pass or its state even where Spark uses Kryo, which cannot read records. */
@DefaultSerializer(JavaSerializer.class)
record Packed<T extends Serializable>(T value) implements Serializable {}
