package dev.arcbreak.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/** Has Java serialize a pass or its state even where Spark uses Kryo, which cannot read records. */
@DefaultSerializer(JavaSerializer.class)
final class Packed<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1;

  private final T value;

  Packed(T value) {
    this.value = value;
  }

  T get() {
    return value;
  }
}
