# shellcheck shell=bash
# Commands and options come from --help, so that they cannot go out of date.
_switchloom_cli() {
  local program=$1 word=$2 previous=$3 choices

  if ((COMP_CWORD == 1)); then
    choices=$("$program" --help | awk '/^  [a-z]/ { print $1 }')
  elif [[ $previous == -p || $previous == --port ]]; then
    choices="emulator $("$program" ports 2>/dev/null | cut -f 1)"
  elif [[ $word == -* ]]; then
    choices=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]+')
  else
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _switchloom_cli switchloom-cli
