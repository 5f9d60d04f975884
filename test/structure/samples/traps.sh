#!/bin/bash
build()
{
  make all &&
    make check ||
    echo done if fi
  echo one \
    done
  find . -exec rm {} \; -print
  sleep 1 & wait 2>&1
}

if test -f a; then echo then do; elif true
then :
else
  cat <<-EOF
	if $HOME $(date)
	EOF
fi
cat <<'EOF' >quoted
"done"
EOF
cat <<EOF
EOF
for name in for do done; do echo "$name"; done | sort
for ((i = 0; i < 2; i++)); do continue; done
while read -r line
do
  case $line in
    if|done) echo word ;;
    a*) build; build;;
    b) echo falls ;&
    for) ;;
    *)
      until false; do break; done
      ;;
  esac
done <list
names=(
  if
  done
)
last=$(if true; then echo a; fi)
