#!/bin/sh
# Passes the pool's handshake and then misbehaves on request. Run through a link, whose name can make it misbehave at once.
log="${0%/*}/started"
echo $$ >>"$log"

first=sat second=unsat
case "${0##*/}" in
    dies) echo "out of licences" >&2; exit 1 ;;
    hangs) exec sleep 120 ;;
    babbles) exec yes nonsense ;;
    always-unknown) first=unknown second=unknown ;;
    always-unsat) first=unsat ;;
    greets) echo "Welcome to the solver" ;;
    slow) sleep 2 ;;
esac

while IFS= read -r line; do
    case "$line" in
        '(echo "'*) line=${line#*\"}; echo "${line%\"*}" ;;
        '(check-sat)') echo $first; first=$second ;;
        '(id)') echo $$ ;;
        '(die)') exit 1 ;;
        '(hang)') exec sleep 120 ;;
        '(hang-in-child)') sleep 120 & echo $! >>"$log"; wait ;;
        '(babble)') exec yes nonsense ;;
    esac
done
