package org.covrad.front.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import org.covrad.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonAutomorphismsTest {
  private static final String CODE = "{'n':3,'k':1,'q':4,'modulus':[1,1,1],'generator':[[1,2,3]]";

  private static String rewritten(String maps) throws IOException {
    String text = (CODE + ",'automorphisms':" + maps + "}").replace('\'', '"');
    StringWriter out = new StringWriter();
    try (CodeReader reader = CodeReader.of(text, ReadOptions.forWords(Field.of(4)))) {
      new CodeWriter(out, CodeWriter.Format.JSON).write(reader.next());
    }
    return out.toString().strip().replace('"', '\'');
  }

  @Test
  void mapsAreWrittenAsTheyAreRead() throws IOException {
    String maps = "[[1,2,0],{'permutation':[0,2,1],'scalars':[2,2,2],'frobenius':1}]";
    assertEquals(CODE + ",'automorphisms':" + maps + "}", rewritten(maps));
    assertEquals(rewritten("[[1,2,0]]"), rewritten("[{'permutation':[1,2,0],'scalars':null}]"));
  }

  @Test
  void whatIsNoListOfMapsLeavesTheCodeAlone() throws IOException {
    for (String value : new String[] {"[]", "null", "168", "{'order':168}"}) {
      assertEquals(CODE + "}", rewritten(value));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "[[1,2,0],[1,0,2]] | automorphism 1 does not take the code to itself",
        "[[1,2,3]] | no permutation of 0 to 2",
        "[1,2,0] | expected a list",
        "[{'scalars':[1,1,1]}] | an automorphism has",
        "[{'permutation':[0,1,2],'scalar':[1,1,1]}] | may have"
      })
  void aBadMapIsNamed(String maps, String fault) {
    String message = assertThrows(InputException.class, () -> rewritten(maps)).getMessage();
    assertTrue(message.contains(fault), message);
  }
}
