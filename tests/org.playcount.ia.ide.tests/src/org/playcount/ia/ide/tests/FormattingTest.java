package org.playcount.ia.ide.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.Test;
import org.playcount.ia.Language;
import org.playcount.ia.ide.Edit;
import org.playcount.ia.ide.formatting.Formatting;
import org.playcount.ia.syntax.Scanner;
import org.playcount.ia.syntax.Token;

public class FormattingTest {
    private static final String PAPER = """
            // A header.
            const k = 3;
            x[k] : varint_10, f : com -> exp int[-1..1]
            |-
            new_int i := -1 in // trailing
            let twice(c : com) = { c; c } in

            while !i < k do {
              // own line
              if x[i] = f({ skip; skip }) then abort else if ¬tt then {
                twice(i := i - 1) /* inline */
                // before the brace
              }
              else
                (\\c : com . c)(skip);
              i := i +
                1
            }
            : com
            """.replace("= { c; c } in", "= {\n  c;\n  c\n} in");
    private static final String GAMECHECKER = """
            int$10 y;
            void f(void, int);
            |-3
            int i;
            int size(int e) {
              return -e;
            }
            while (i < 3 && !(y == 0)) {
              if (y > size(i)) abort(); else {
                i = i + 1;
              }
              f({ i = 0; }, i);
            }
            : void
            """;

    private static String formatted(String text) {
        return Edit.apply(Formatting.of(Language.check(text, Map.of())), text);
    }

    @Test
    public void tidiesThePapersNotation() {
        assertEquals(PAPER, formatted("""
                  // A header.
                const k=3; x [ k ]:varint_10 ,f:com->exp int[ - 1 .. 1 ]|-new_int i:=-1 in   // trailing
                let twice(c:com)={c;c}in



                while ! i<k do{
                // own line
                if x[i]=f({skip;skip})then abort else if ¬ tt then{twice(i:=i-1)/* inline */
                // before the brace
                }
                        else
                (\\ c:com.c)(skip);i:=i+
                1}:com"""));
    }

    @Test
    public void tidiesGameCheckersNotation() {
        assertEquals(
                GAMECHECKER,
                formatted(
                        "int $ 10 y;void f(void,int);|-3 int i;int size(int e){return - e;}while(i<3&&!(y==0)){if(y>size(i))abort();else{i=i+1;}f({i=0;},i);}:void"));
    }

    @Test
    public void tidiesProfilesAndCoins() {
        assertEquals(
                "n : exp int[9] ~ {0..3: 1/3, 4: 0.5}\n|-\nassert coin(1/3) or n / 2 > 1\n",
                formatted("n:exp int[9]~{ 0 .. 3 : 1 / 3,4:0.5 }|-assert coin ( 1 / 3 )or n/2>1"));
    }

    @Test
    public void keepsTheLineEndsAndLeavesBrokenFilesAlone() {
        assertEquals(PAPER.replace("\n", "\r\n"), formatted(PAPER.replace("\n", "\r\n")));
        assertEquals("|-  if", formatted("|-  if"));
    }

    @Test
    public void keepsEveryTokenAndCommentWhateverTheSpacing() {
        Random random = new Random(3);
        List<String> gaps = List.of(" ", "  ", "\n", "\n\n\n\t", " /* c */ ", " // c\n");
        for (int i = 0; i < 200; i++) {
            String text = Pattern.compile("(?<!//[^\n]{0,20})[ \n]+")
                    .matcher(i % 2 == 0 ? PAPER : GAMECHECKER)
                    .replaceAll(gap -> gaps.get(random.nextInt(gaps.size())));
            String once = formatted(text);
            assertEquals(text, symbols(text), symbols(once));
            assertEquals(text, once, formatted(once));
        }
    }

    private static List<String> symbols(String text) {
        return Scanner.scan(text).tokens().stream()
                .filter(token -> token.kind() != Token.Kind.SPACE)
                .map(Token::symbol)
                .toList();
    }
}
