package dev.arcbreak.cli.generate;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a share as {@code 0.1} or {@code 10%}. */
final class ShareConverter implements ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    boolean percent = text.endsWith("%");
    String hint = "'" + text + "' is no share; write it as 0.1 or 10%, from 0 to 1";
    try {
      String digits = percent ? text.substring(0, text.length() - 1) : text;
      double share = new BigDecimal(digits.strip()).doubleValue() / (percent ? 100 : 1);
      if (share < 0 || share > 1) {
        throw new TypeConversionException(hint);
      }
      return share;
    } catch (NumberFormatException e) {
      throw new TypeConversionException(hint);
    }
  }
}
