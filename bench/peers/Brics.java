import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;

/** Times dk.brics.automaton on the automata that brics.ts sends. Prints "milliseconds answer" for each. */
public class Brics {
  private static final StreamTokenizer INPUT =
      new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

  public static void main(String[] arguments) throws IOException {
    String task = arguments[0];
    for (int trials = number(); trials > 0; trials--) {
      Automaton a = automaton(!task.equals("determinize"));
      Automaton b = task.equals("equivalent") ? automaton(true) : null;
      boolean equivalent = false;
      long begin = System.nanoTime();
      if (task.equals("minimize")) a.minimize();
      else if (task.equals("determinize")) a.determinize();
      // Two inclusions are its fastest way: `equals` would minimize both first.
      else equivalent = a.subsetOf(b) && b.subsetOf(a);
      double milliseconds = (System.nanoTime() - begin) / 1e6;
      System.out.println(milliseconds + " " + (b == null ? a.getNumberOfStates() : equivalent ? 1 : 0));
    }
  }

  private static Automaton automaton(boolean deterministic) throws IOException {
    State[] states = new State[number()];
    for (int index = 0; index < states.length; index++) {
      states[index] = new State();
      states[index].setAccept(number() == 1);
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(states[number()]);
    for (int transitions = number(); transitions > 0; transitions--) {
      states[number()].addTransition(new Transition((char) ('a' + number()), states[number()]));
    }
    automaton.setDeterministic(deterministic);
    return automaton;
  }

  private static int number() throws IOException {
    INPUT.nextToken();
    return (int) INPUT.nval;
  }
}
