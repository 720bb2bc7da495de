#!/bin/sh
# Plays a broken solver. The name of the link that runs it says how it is broken.
fault=${0##*/}
case "$fault" in
    dies-at-once) exit 1 ;;
    babbles-at-once) exec yes nonsense ;;
esac

# The first two questions are the pool's handshake.
asked=0
while IFS= read -r line; do
    case "$line" in
        '(echo "'*) line=${line#*\"}; echo "${line%\"*}" ;;
        '(get-value'*) [ "$fault" = lies ] && echo '((x0 0) (x1 (- 1)) (x2 0) (x3 99999999999999999999999) (x4 true))' ;;
        '(check-sat)')
            asked=$((asked + 1))
            case "$asked.$fault" in
                *.unknown-at-once) echo unknown ;;
                1.*) echo sat ;;
                2.*) echo unsat ;;
                *.unknown) echo unknown ;;
                *.nonsense) echo ')) unsat (( "' ;;
                *.errs) echo '(error "unknown constant")'; echo unsat ;;
                *.lies) echo sat ;;
                *.dies) exit 1 ;;
            esac ;;
    esac
done
