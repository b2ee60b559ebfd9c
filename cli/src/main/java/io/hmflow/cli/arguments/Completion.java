package io.hmflow.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a completion script for bash and zsh. Where it offers nothing, the shell offers files. */
public final class Completion {
  private static final String SCRIPT =
      """
      # Completion for hmflow. Source it from bash or zsh.
      if [ -n "${ZSH_VERSION-}" ]; then
        (( $+functions[compdef] )) || { autoload -U +X compinit && compinit; }
        autoload -U +X bashcompinit && bashcompinit
      fi

      _hmflow() {
        local word=${COMP_WORDS[COMP_CWORD]} offers=
        case "${COMP_WORDS[1]} ${COMP_WORDS[COMP_CWORD-1]} $word" in
      CASES  esac
        [ "$COMP_CWORD" -gt 1 ] || offers='COMMANDS --help --version'
        COMPREPLY=($(compgen -W "$offers" -- "$word"))
      }

      complete -o default -F _hmflow hmflow
      """;

  private Completion() {}

  public static String script(List<Usage> commands) {
    StringBuilder cases = new StringBuilder();
    for (Usage command : commands) {
      List<String> names = new ArrayList<>();
      for (Parameter<?> option : command.options()) {
        names.addAll(option.help().isEmpty() ? List.of() : option.names());
        if (!option.choices().isEmpty()) {
          cases.append(
              offer("'" + command.name() + " " + option.title() + " '*", option.choices()));
        }
      }
      cases.append(offer("'" + command.name() + " '*' -'*", names));
    }
    String commandNames = commands.stream().map(Usage::name).collect(Collectors.joining(" "));
    return SCRIPT.replace("COMMANDS", commandNames).replace("CASES", cases);
  }

  private static String offer(String pattern, List<String> words) {
    return "    " + pattern + ") offers='" + String.join(" ", words) + "' ;;\n";
  }
}
