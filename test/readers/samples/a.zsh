# gone '
echo live a#b $# ${#a} ${a#b} $#a 'inert #' "inert # $(echo live)" $'inert \' #' # gone
echo (#i)a *(#q.) ${(s: #:)a} ${a:#b} a(#c2,3) (#s)a (#b)(a)
(( a = #b + ##c ))
echo $(( [#16] 255 )) $(( ##a ))
[[ a = (#b)a## ]] # gone
[[ a = (a|#b) ]]
cat <<A
# inert
A
echo ${${a}// #/b} ${a[(r) #]}
a=( b # gone
  c )
for a (b c) echo $a # gone
case a in
  ((#i)a) b ;; # gone
  a|\#) c ;;
esac
echo $a[#] $+a ${+a} =(a) <1-2># # gone
