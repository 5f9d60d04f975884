vim9script
# Prints the buffer's tokens, read as $SYNTAX, in the form [type, length, type, length, ...]. Lengths are in bytes.

var types: dict<string> = {}

# Pygments' name for a syntax group, by its own name and those that it links to. Empty if it says nothing.
def TypeOf(group: string): string
  var names = [group]
  while len(names) < 9 && hlget(names[-1])->get(0, {})->has_key('linksto')
    names->add(hlget(names[-1])[0].linksto)
  endwhile
  if group =~? '\v(interp(olation)?|commandsub(bq)?|embed(ded)?|templateexpression|fstringfield)$'
    return 'Text'
  elseif group =~? 'shebang\|sharpbang'
    return 'Comment.Hashbang'
  elseif names->index('Comment') >= 0
    return 'Comment'
  elseif names->index('String') >= 0
    return 'Literal.String'
  elseif names->index('Character') >= 0 || group =~? 'string\|quote\|regex'
    return 'Literal'
  elseif names->index('SpecialComment') >= 0 || group =~? 'comment'
    return 'Other'
  endif
  return names->index('Error') >= 0 ? 'Error' : ''
enddef

def TypeAt(line: number, column: number): string
  var found = 'Text'
  for id in synstack(line, column)
    if !types->has_key(id)
      types[id] = TypeOf(synIDattr(id, 'name'))
    endif
    # In a comment or string, only an interpolation changes the type.
    if types[id] == 'Text' || (types[id] != '' && found != 'Comment' && found != 'Literal.String')
      found = types[id]
    endif
  endfor
  return found
enddef

def Runs(): list<any>
  var runs: list<any> = ['Text', 0]
  for line in range(1, line('$'))
    for column in range(1, len(getline(line)))
      const type = TypeAt(line, column)
      if type == runs[-2]
        runs[-1] += 1
      else
        runs->extend([type, 1])
      endif
    endfor
    runs[-1] += 1
  endfor
  return runs
enddef

set synmaxcol=0 redrawtime=60000 maxmempattern=100000
g:is_bash = 1
b:fortran_fixed_source = $SYNTAX == 'fortran-fixed'
syntax on
execute 'set filetype=' .. substitute($SYNTAX, '-fixed', '', '')
syntax sync fromstart
writefile([json_encode(Runs())], $TOKENS)
