package org.asn.io;

import static org.asn.io.Fixtures.read;
import static org.asn.io.Fixtures.refusal;
import static org.asn.io.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;

import org.asn.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row changes a sample in one place, and gives words that the message must have. */
class MessagesTest {
  private static String changed(String format, String old, String replacement) {
    String text = sample(format).replaceFirst(old, replacement.replace("\\n", "\n"));
    assertThat(text).isNotEqualTo(sample(format));
    return text;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      json|"probability": 0.25|"probabilty": 0.25|line 9, activity '2': the key 'probabilty' is not known. Did you mean 'probability'?
      json|"budget"|"bugdet"|Did you mean 'budget'?
      json|"budget": 14|"budget": 14, "budget": 15|'budget' is given twice
      json|"budget": 14|"budget": "1,400"|ambiguous
      json|"budget": 14|"budget": 1,5|decimal point
      json|"budget": 14|"budget": true|'budget' is true
      json|"dueDate": 9,|``|the due date is missing
      json|"format": 1|"nmae": 1, "format": 99|its format is 99
      json|"exponential"|"exponentail"|activity '1': there is no distribution 'exponentail'. Did you mean 'exponential'?
      json|"mean": 1|"mean": 1, "maxx": 4|no parameter 'maxx'. Did you mean 'max'?
      json|"type": "uniform", |``|gives min, max but names no distribution
      json|"resource": 4|"resource": -4|negative
      json|"from": "C"|"form": "C"|Did you mean 'from'?
      json|"from": "C",|``|line 11, activity '4': 'from' is missing
      json|(?s)]\\s*}\\s*$|``|ends too soon
      json|(?s)}\\s*$|} {}|more follows
      json|"budget"|“budget”|curly quotes
      xml|</activity>|</activty>|line 6: it is not well-formed XML
      xml|Survey|R&D|&amp;
      xml|Survey|&outside;|not well-formed
      xml|<network|<!DOCTYPE n SYSTEM "absent.dtd"><network description="&x;"|not well-formed
      xml|<network|<!DOCTYPE n [<!ENTITY x SYSTEM "absent.txt">]><network|entities are never resolved
      xml|<activity|<activty id="0"/><activity|Did you mean 'activity'?
      xml|mean="1"/>|mean="1">5</duration>|the text '5' belongs to no field
      xml|<level resource="4">|<level resource="4"><resource name="a" amount="1"/>|given twice
      xml|UTF-8|klingon|encoding 'klingon'
      csv|distribution|distrbution|Did you mean 'distribution'?
      csv|distribution|Verteilung|holds distributions
      csv|probability|probabilty|Did you mean 'probability'?
      csv|from|form|Did you mean 'from' for 'form'?
      csv|mean,value|mean,value,Minimum|'min' and 'Minimum' mean the same
      csv|(?s)value\\n(.*?)\\n|value,shfit\\n$1,2\\n|Did you mean 'shift'?
      csv|budget,14|budget,14,500|two numbers
      csv|budget,14|Budget: 14,5|two numbers
      json|"activities"|"tasks"|'activities' is missing
      csv|distribution,.*|X,Y,Z|the column 'duration' is missing
      csv|budget,14|bugdet,14|Did you mean 'budget'?
      csv|budget,14|budget,14\\nbudget,15|given twice
      csv|budget,14|budget,14\\nnode,sink-3,,0|no activity starts or ends there
      csv|budget,14|budget,14\\nnodes,sink-1,,0|four cells
      csv|budget,14|budget,14\\nnode,sink-1,0|the node's name is the number '0'
      csv|budget,14|budget,14\\nbudget:staff,3|give each a name
      csv|budget,14|format,3|its format is 3
      csv|(?s)budget,14(.*?),4,exp|budget,€14$1,\\$4,exp|one currency
      csv|,,,,,2.5|,,,,,2,5|line 18: the row has more cells
      csv|(?s)value\\n(.*),,,,,2.5|value,notes\\n$1,,,,,2,5,|line 18: the row has more cells
      csv|,,,,,2.5|,,,,,2.5 moons|line 18, column L, activity '7': 'value' is '2.5 moons'
      csv|B,C,0.25,2|B,D,0.25,2|'to' is 'D' here, but 'C'
      csv|B,C,0.25,2|B,C,0.35,2|'probability' is '0.35' here, but 0.25
      csv|4,Review,C,D,1,2|,Review,C,X,1,2|an activity id of its own
      csv|A,B,1,5|A,B,1,|the level has no resource
      csv|Survey|"Survey|line 6: a cell starts with a quote
      csv|activity,name.*|``|no header row
      """)
  void namesTheCause(String format, String old, String replacement, String words) {
    assertThat(refusal(changed(format, old, replacement), "x." + format)).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      json|"from": "A"|"owner": "Ann", "from": "A"|the key 'owner' is not known, and is ignored
      json|"dueDate": 9|"dueDate": 1|no plan can meet
      json|"mean": 0.9|"mean": 1.1|line 8, activity '1': a level is dominated
      json|"to": "E"|"to": "e"|Did you mean 'E'?
      csv|(?s)value\\n(.*?)\\n|value,Weight\\n$1,2\\n|node, id, name, weight
      csv|(?s)value\\n(.*?)\\n|value,Extra shift\\n$1,2\\n|Did you mean 'shift'?
      csv|(?s)value\\n(.*?)\\n|value,Price\\n$1,2\\n|another gives the cost
      csv|(?s)budget(.*)resource|Budget (€)$1Cost (k€)|the budget is read as 0.014
      csv|resource|Cost (thousands)|nothing is converted
      csv|budget,14|budget,14,million|nothing is converted
      csv|budget,14|budget,14\\nStaff budget,3|budget:staff
      csv|(?s)value\\n(.*?)\\n|value,Crash cost\\n$1,9\\n|a row of its own
      csv|activity,name|activity,nmae|Did you mean 'name'?
      csv|Survey|Dig|is read as a level of 'Dig'
      csv|2,4,8,,|2,4,8,4.7,|beside three estimates is ignored
      csv|\\z|10,Unfinished|the row '10' has no figures
      csv|\\z|,,,,,53,,9,9,9|the sum of all others
      """)
  void warnsOfWhatItPassesOver(String format, String old, String replacement, String words) {
    assertThat(read(changed(format, old, replacement), "x." + format).warnings().toString())
        .contains(words);
  }

  @Test
  void listsEveryProblemOnceAndNoConsequences() {
    String text =
        sample("csv")
            .replace("budget,14", "budget,lots")
            .replaceFirst("uniform", "unifrom")
            .replace("2,4,8", "2,9,8")
            .replace("0.95", "most")
            .replace("C,D", "C,A");
    assertThat(refusal(text, "x.csv").lines())
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("line 3, column B", "'lots'"),
            line -> assertThat(line).contains("line 8, column G", "'uniform'"),
            line -> assertThat(line).contains("line 10", "'mode' (9)"),
            line -> assertThat(line).contains("line 22, column E", "'most'"),
            line -> assertThat(line).contains("line 23, column E", "'most'"),
            line -> assertThat(line).contains("nothing leads", "'A'"));
    assertThat(refusal(sample("json").replace("\"from\": \"C\",", ""), "x.json")).hasLineCount(1);
  }

  private static String arcs(String rows) {
    return "due date,99\nbudget,9\nactivity,from,to,probability,cost,optimistic,most likely,pessimistic\n"
        + rows.replace(";", ",1,1,2,9\n");
  }

  @Test
  void threeEstimatesMeanPert() {
    assertThat(read(arcs("a,s,t,;"), "x.csv").activity("a").levels().get(0).duration().mean())
        .isEqualTo((1 + 4 * 2 + 9) / 6.0);
  }

  @ParameterizedTest
  @CsvSource({
    "Optimistic (P10), Pessimistic (P90)",
    "low (10%), high (90%)",
    "min [10th percentile], max [90th percentile]"
  })
  void estimatesThatNameAPercentileAreNoBounds(String low, String high) {
    String table = "due date,9\nbudget,9\nid,from,to,cost,%s,mode,%s\na,s,t,1,3,4,6";
    assertThat(Fixtures.figures(read(table.formatted(low, high), "x.csv")))
        .isEqualTo(Fixtures.figures(read(table.formatted("p10", "p90"), "x.csv")));
  }

  @Test
  void rowsBelowTheTableAreNoLevels() {
    Network network =
        read(
            "due date,9\nbudget,9\nphase,id,from,to,cost,duration\nP,a,s,m,1,2\nP,b,m,t, $-  ,2\n,,,,1,1\n\nAverage,,,,3,4\nnode,t,End,0.5",
            "x.csv");
    assertThat(network.activity("b").levels())
        .extracting(level -> level.amount().toString())
        .containsExactly("0", "1");
    assertThat(network.sinks().get(0).weight()).isEqualTo(0.5);
    assertThat(network.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      option,id,from,to,cost,duration/Slow,a,s,t,1,5/Average,,,,2,4|2|false
      id,from,to,crew,cost,duration/a,s,t,Slow,1,5/,,,Average,2,4|2|false
      crew,id,from,to,cost,duration/Slow,a,s,t,1,5/Average,,,,2,4|1|true
      """)
  void aLevelCalledAverageIsNeverDroppedInSilence(String rows, int levels, boolean warned) {
    Network network = read("due date,9\nbudget,9\n" + rows.replace('/', '\n'), "x.csv");
    assertThat(network.activity("a").levels()).hasSize(levels);
    assertThat(network.warnings().toString().contains("taken for a summary")).isEqualTo(warned);
  }

  @Test
  void wordsWithTwoMeaningsAreReadByWhereTheyStand() {
    String table =
        "due date,9\nbudget,9\nid,from,to,option,cost,Duration (min)\na,s,t,Full,3,1\n,,,Budget,1,3\n,,,Total,2,2";
    assertThat(read(table, "x.csv").activity("a").levels())
        .hasToString("[3 (Full), 1 (Budget), 2 (Total)]");
  }

  @Test
  void aMistypedNodeIsFoundWhereverItStands() {
    assertThat(refusal(arcs("b,testd,end,;a,start,tested,;"), "x.csv"))
        .contains("activity 'b'", "Did you mean 'tested'?");
    Network merged = read(arcs("a,start,tested,0.5;b,start,testd,0.5;c,tested,end,;"), "x.csv");
    assertThat(merged.warnings().toString()).contains("activity 'b'", "Did you mean 'tested'?");
    assertThat(read(arcs("a,s,gateA,0.5;b,s,gateB,0.5;c,gateA,gate1,;"), "x.csv").warnings())
        .isEmpty();
  }

  @Test
  void aResourceOfTheBudgetNeedsAColumn() {
    String table =
        "due date,9\nbudget (money),9\nbudget (fuel),3\nid,from,to,Money,%s,duration\na,s,t,4,2,1";
    assertThat(
            read(table.replace("%s", "Cost (fuel)"), "x.csv")
                .activity("a")
                .levels()
                .get(0)
                .amount())
        .hasToString("money=4,fuel=2");
    assertThat(refusal(table.replace("%s", "petrol"), "x.csv"))
        .contains("'resource:fuel' is missing");
  }
}
