# What shows a file to be in a language, where several share its extension. The keys are Linguist's names, also of
# languages that we lack. Of those that claim the extension, the first here whose regex is found wins. If none is, the
# file is in the language that lists the extension under `files`, or else of unknown type.
#
# `Name in .a .b` is tried for those extensions only, whoever claims them. `Unknown` is no language at all.
#
# A regex sees the start of the file. ^ and $ are at line ends, (?<![^]) is the very start, and a leading (?i) ignores case.

HTML in .svg: '(?i)(?<![^])\s*<!DOCTYPE\s+html\s*>'
XML: '(?<![^])\s*(?:<\?xml\b|<!DOCTYPE\s+(?!html)|<(?:TS|map|tileset|Project|Workflow)\b[^<>]*=")|^<!(?:ENTITY|ELEMENT)\s'
XML Property List: '(?<![^])\s*<[?!p]'
OpenStep Property List: '(?<![^])\s*(?:[{(]|/[/*])'
# GameMaker ends its lists with commas.
JSON with Comments in .yy .yyp: '(?<![^])\s*\{\s*"'
JSON: '(?<![^])\s*(?:\{\s*["}]|\[)'
Hack: '(?<![^])(?:#!.*\s+)?<\?hh\b'
PHP: '<\?php\b|^<\?\s'
ASP.NET in .master: '(?i)<%@\s*Master\b'
X PixMap: '(?<![^])\s*/\* XPM \*/'
Gerber Image: '^(?:G04[ *]|%(?:FS|MO)\w+\*%)'
Unity3D Asset: "(?<![^])%YAML"
# A piece of a file, which a build joins to others.
Unknown in .js.frag: "^"
EJS in .ejs.t: "^"
Public Key: '(?<![^])\s*-----BEGIN '

# Prose whose extension is its tongue, as in TUTORIAL.cs: a rule, or a sentence before any mark of code.
Text in .cs .el .es .ml .nb .pl .ru .sv: '(?<![^])(?:={20,}$|(?:[^\n#;/*{}=%<"''`]*\n){0,3}(?=.*\.\s)[^\n#;/*{}=%<"''`(]{0,80}?(?<!\S)(?:[^\s\d!-@\[-`{-~]+[,.]? +){6}[^\s!-@\[-`{-~]+[,.]?(?:\s|\\n))'

# .h, .m and their kin
Objective-C: '^[ \t]*(?:@(?:interface|implementation|protocol|class|import|synthesize|autoreleasepool)[ \t]+[\w{]|@end\b|#[ \t]*import[ \t]*[<"].+\.h[>"])'
Mercury: '^:-[ \t]*(?:module|import_module|interface|implementation)\b'
Objective-C in .m: '^#[ \t]*(?:include|import)[ \t]*[<"][\w/.+-]+[>"]'
MUF: '^: \S+[^]{0,2000}^;|^\$(?:include|def)\b'
Limbo: '^implement \w+;|^\w+[ \t]*:[ \t]*module\b'
Wolfram Language: '^[ \t]*\(\*(?:\s|\*|$)|^(?:BeginPackage|Begin|Notebook|Paclet|Needs|Get|(?:Verification)?Test)\[|^\w+\[[^\]\n]*_[^\]\n]*\][ \t]*:='
M: '^%?\w*(?:\([\w,]*\))?[ \t]+;[^;\n]*$[^]{0,3000}^[ \t]+(?:[qQ](?:uit|UIT)?|[sS](?:et|ET)?|[wW](?:rite|RITE)?)(?:[ :]|$)|(?<![^])(?:%?\w+[ \t]+;.*\n)?[ \t]*;|(?<![^])%?\w+(?:\([\w,]*\))?\n[ \t]quit[ \t]+\w'
MATLAB: '^[ \t]*(?:%|function[ \t]+[\w[]|classdef\b)'
Reason: '^[ \t]*(?:let[ \t]+\w.*=|open[ \t]+[A-Z][\w.]*;|module[ \t]+(?:type[ \t]+)?[A-Z]\w*[ \t]*=|type[ \t]+\w+.*=)'
SourcePawn: '^[ \t]*(?:methodmap[ \t]|public[ \t]+(?:SharedPlugin|Extension|Plugin)\b|#pragma[ \t]+newdecls)'
Pawn: '^[ \t]*(?:static[ \t]+)?(?:stock|native|forward)[ \t]+[\w:@]+\(|^[ \t]*#(?:endinput|tryinclude|emit)\b'
C++: '^[ \t]*(?:template[ \t]*<|(?:inline[ \t]+)?namespace\b[ \t\w:]*(?:\{|$)|using[ \t]+namespace\b|class[ \t]+\w[^;\n]*[{;]|(?:public|private|protected):|#[ \t]*include[ \t]*<[a-z_]+>)|\bstd::\w'
C: '\b_Generic[ \t]*\(|^[ \t]*(?:const[ \t]+)?(?:struct[ \t]+\w+|int|char|void|unsigned)[ \t*]+(?:new|class|private|template|namespace)[ \t]*;'
RenderScript: '^#pragma[ \t]+(?:rs|version)\b'
Filterscript: '^#pragma[ \t]+(?:rs|version)\b|\bRS_KERNEL\b|__attribute__\(\(kernel\)\)'
StringTemplate: '(?<![^])\s*<[!a-z]|^\w+\([\w, ]*\)[ \t]*::='
Smalltalk: '![ \t]*\w+(?: class)? methodsFor:|\b\w+ (?:variable\w*S|s)ubclass: #|^(?:Class|Extension|Trait|Package) \{|(?:^|\s)(?:ifTrue|ifFalse|do): \[|\^ ?self\b'

# .pl, .pm and .t
Raku: '^[ \t]*(?:use[ \t]+v6\b|unit[ \t]+(?:module|class|role|grammar)\b|my[ \t]+(?:class|role|grammar)[ \t]|(?:multi|proto)[ \t]+(?:sub|method)\b|has[ \t]+(?:\w+[ \t]+)?[$@%][.!]\w|(?:module|grammar)[ \t]+[A-Z][\w:]*[ \t]*[;{]|use[ \t]+Test;[^]{0,500}^plan[ \t]+\d)'
Perl: '^[ \t]*(?:use[ \t]+(?:strict|warnings|v?5|[A-Z]\w*::)|package[ \t]+[\w:]+;|my[ \t]+[$@%(]|sub[ \t]+\w+\s*\{)'
Prolog: '^:-[ \t]*[a-z]|^[a-z]\w*(?:\(.*\))?[ \t]*(?::-|-->)|\w\([A-Z_][^()\n]*\)[ \t]*:-[ \t]*$|^[a-z]\w*\(.*\)\.[ \t]*(?:%.*)?$'
Terra: '^[ \t]*(?:local[ \t]+\w+[ \t]*=|(?:local[ \t]+)?terra[ \t])'
Turing: '^[ \t]*(?:%[ \t]|var[ \t]+\w+[^=\n]*:)'
AL: '(?i)^(?:codeunit|page|table|report|query|xmlport|enum|interface)(?:extension)?[ \t]+[\d"]'

# .v
Rocq Prover: '(?:^|\s)(?:Proof|Qed|Defined)\.(?:\s|$)|^(?:From[ \t]+\S+[ \t]+)?Require[ \t]+\w|^(?:Inductive|Fixpoint|Theorem|Lemma|Definition)[ \t]+\w'
Verilog: '^[ \t]*(?:module[ \t]+\w+\s*(?:#|\(|;)|endmodule\b|`(?:define|ifn?def|include|timescale)\b|always[ \t]*@)'
V: '^(?:pub[ \t]+)?fn[ \t]+[\w(]|^module[ \t]+\w+$|^import[ \t]+[\w.]+$|^[ \t]*\w+[ \t]+:=[ \t]|^println\('

# .r
Rebol: '(?i)^[ \t]*rebol\s*\['
Rez: '^(?:resource|data|type)[ \t]+''[^''\n]{4}''|^#include[ \t]+["<]\w+\.r[>"]'
R: "<-"

# .f, .fs and shaders
Forth: '^: \S+\s|^\\ \S'
Filebench WML: '^[ \t]*(?:define[ \t]+(?:file|process)\w*[ \t]+name=|flowop[ \t])'
FPP: '^[ \t]*(?:module[ \t]+\w+[ \t]*\{|(?:active|passive|queued)[ \t]+component\b)'
# A statement in the columns of a label, or a line that a & continues.
Fortran Free Form in .fpp: '(?i)^ {0,4}(?:module|program|subroutine|function|use|implicit|integer|real|logical|end)\b|^(?![c*#]| {5}&)[^!\n]{1,70}&[ \t]*$'
Fortran: '(?i)^[ \t]+(?:subroutine|program|end|implicit|integer|real|call|use|module|include|common|dimension|parameter)\b|^[c*!][ \t-]'
Formatted: '^(?![ \t]{5}\S)(?:[\w \t]*[ \t])?(?:-?\d+\.\d[\dE+.-]*[ \t]+){3}-?\d'
F#: '^[ \t]*(?:#light|let[ \t]+\w|open[ \t]+[A-Z]|(?:module|namespace)[ \t]+[\w.]+|type[ \t]+\w+.*=)'
ShaderLab: '^[ \t]*Shader[ \t]+"'
GLSL: '^[ \t]*(?:#version[ \t]+\d|(?:precision|uniform|varying|attribute)[ \t]+\w+[ \t]+\w|layout[ \t]*\()|\bgl_[A-Z]\w|\bvec[234][ \t]+\w'
FLUX: '^(?:source|typedef|atomic)[ \t]+\w+.*;|^\w+[ \t]*\(.*\)\s*=>[ \t]*\('
HLSL: '\b(?:float[234](?:x[234])?|cbuffer|SV_\w+|technique\d*)\b'

# .cls and .bas
TeX: '^[ \t]*\\(?:NeedsTeXFormat|Provides\w+|RequirePackage|LoadClass|[egx]?def|(?:re)?newcommand|contentsline)\b'
B4X: "^@EndOfDesignText@"
BASIC: '(?<![^])\s*\d+[ \t].*\n\s*\d+[ \t]'
FreeBASIC: '(?i)^[ \t]*(?:#(?:include|define|macro)[ \t]|dim[ \t]+(?:shared[ \t]+)?as[ \t])'
QuickBASIC: '^[ \t]*(?:DECLARE (?:SUB|FUNCTION)|DEFINT|DIM SHARED|END (?:SUB|FUNCTION))\b|^(?:''|REM)[ \t]*\$[A-Z]'
Visual Basic 6.0: '^VERSION [45]\.00|^[ \t]*(?:Persistable|DataBindingBehavior) = '
VBA: '^(?:VERSION 1\.0 CLASS|Attribute VB_|Option (?:Explicit|Compare)\b)|^[ \t]*(?:(?:Public|Private)[ \t]+)?(?:Sub|Function)[ \t]+\w+\('
ObjectScript: '^Class[ \t]+[%\w]+\.[\w.]+'
OpenEdge ABL: '(?i)^[ \t]*(?:using[ \t]+[\w.*]+\.[ \t]*$|class[ \t]+[\w.]+[^{\n]*:[ \t]*$|def(?:ine)?[ \t]+(?:var(?:iable)?|temp-table|input)\b|&(?:analyze|scoped|global)-)|\bno-undo\b|^end\.'
Apex: '(?i)^[ \t]*(?:@istest\b|(?:public|private|global)[ \t][\w \t]*\b(?:class|interface|enum)[ \t]+\w|trigger[ \t]+\w+[ \t]+on\b)'

# Lisps
NewLisp: '^[ \t]*\((?:define(?:-macro)?[ \t]+\(|context[ \t]+\S|constant[ \t]+'')'
Common Lisp: '(?i)^[ \t]*\((?:def(?:un|macro|var|parameter|package|class|generic|method)|in-package)[ \t]'
PicoLisp: '^\((?:de|class|rel|dm)[ \t]'
Scheme: '^[ \t]*\((?:define[\w-]*|library|import|let\*?|use-modules)[ \t\n]|^#!r6rs'
Tree-sitter Query: '[)\]"][*+?]?[ \t]+@[a-z][\w.-]*|\(#[a-z-]+[?!][ \t]'
Silverstripe Templates: '<%[ \t]|^[ \t]*<(?:div|html|!DOCTYPE|[uo]l|p|section)\b'
BitBake: '^(?:(?:SUMMARY|DESCRIPTION|LICENSE|SRC_URI|DEPENDS|HOMEPAGE)\b\S*[ \t]*[?+:]*=|(?:inherit|require)[ \t]+\S+|do_\w+\(\))'
Clojure: '^\((?:ns|def\w*|require)[ \t]'
BlitzBasic: '(?i)^[ \t]*(?:end[ \t]+(?:function|type)|graphics(?:3d)?[ \t]+\d|(?:global|local)[ \t]+\w)'
Lex: '^%%[ \t]*$|^%(?:option|[xs])[ \t]|^%\{'
Yacc: "^%(?:%|token|type|union|start|left)"
Cool: '^class[ \t]+[A-Z]\w*(?:[ \t]+inherits[ \t]+\w+)?\s*\{'
OpenCL: '\b(?:__kernel|kernel[ \t]+void|__global|get_global_id)\b'

# Others that share an extension with a language of ours
Scala: '^[ \t]*(?:import[ \t]+[$\w]+\.|(?:object|trait|case class|val|def)[ \t]+\w)'
SuperCollider: '\^(?:this|super)\b|^[ \t]*(?:classvar|arg)[ \t]|^[ \t]*\*\w+[ \t]*\{|\b(?:SynthDef|SinOsc|Pbind)\b|\.(?:ar|kr)\(|^[ \t]*~\w+[ \t]*='
OCaml: '^[ \t]*(?:let[ \t]+(?:rec[ \t]+)?[\w(].*=|module[ \t]+(?:type[ \t]+)?[A-Z]\w*.*=)'
Standard ML: '^[ \t]*(?:(?:structure|signature|functor|datatype)[ \t]+[\w'']|fun[ \t]+\w+[^>\n]*=(?!>))'
GCC Machine Description: '^\(define_\w+[ \t]'
ReScript: '^[ \t]*(?:let|module|type|open|external)[ \t]+\w'
HLASM: '^\S*[ \t]+(?:CSECT|DSECT|USING)\b'
SWIG: '^[ \t]*%(?:module|include|typemap|template|import|inline|define|\{)'
# As often a playlist, a pickle or a table.
PLSQL in .pls .pck .fnc .plb .tps .tpb: '(?i)^[ \t]*(?:create\s+(?:or\s+replace|package|type|function|procedure)|declare|begin)\b'
Cue Sheet: '^[ \t]*TRACK[ \t]+\d+[ \t]+[A-Z]'
Object Data Instance Notation: '^[ \t]*\w+[ \t]*=[ \t]*<(?:"|$)'
HAProxy: '^(?:frontend|backend|listen)[ \t]+\S+[ \t]*$|^defaults[ \t]*$'
Euphoria: '^[ \t]*(?:include[ \t]+\S+\.e\b|end[ \t]+(?:procedure|function|if|for)\b)'
Elixir: '^[ \t]*def(?:module|protocol|impl|p)?[ \t]'
Erlang: '^-(?:module|export|define)\(|^main\(.*\)[ \t]*->|^%%'
DTrace: '^(?:#pragma[ \t]+D[ \t]|provider[ \t]+\w+\s*\{|(?:BEGIN|END)[ \t]*\{?$|[\w$*-]+:[\w*.-]*:[\w*-]*:[\w*-]+)'
D: '^[ \t]*(?:module[ \t]+[\w.]+;|(?:(?:public|private|static)[ \t]+)?import[ \t]+[\w.]+[^\n]*;|unittest\b|void[ \t]+main[ \t]*\()'
Makefile: '(?<![^])(?:#.*\n|\n)*[\w./+$(){} -]+(?:\\\n[\w./+ -]*)?:(?:[ \t].*)?$'
Puppet: '^[ \t]*(?:(?:class|define|node)[ \t]+[\w:''"]+.*[({]|[\w:]+[ \t]*\{[ \t]*[''"$].*:|\w+[ \t]+=>[ \t])'
Pascal: '(?i)^[ \t]*(?:(?:unit|program)[ \t]+[\w.]+[ \t]*[;(]|end[;.]|\{\$(?:mode|ifn?def|define)\b|(?:procedure|function)[ \t]+[\w.]+.*;[ \t]*$)'
GAP: '\b(?:Declare(?:Operation|GlobalFunction|Attribute|Category|Property)|Install(?:Method|GlobalFunction))\b|^gap> |:=[ \t]*function\b'
GDScript: '^(?:extends|class_name|func|signal|@?export|@?tool)\b'
G-code: '^[GM]\d+[ \t]'
QMake: '^[ \t]*(?:SOURCES|HEADERS|TEMPLATE|TARGET|CONFIG|QT|SUBDIRS)[ \t]*[-+*]?='
Proguard: '^-(?:keep\w*|dont\w+|include|injars)\b'
IDL: '(?i)^[ \t]*(?:pro|function)[ \t]+\w+(?:,|[ \t]*$)'
Gnuplot: '^[ \t]*(?:s?plot[ \t]|set[ \t]+(?:term|out|title|[xy](?:label|range)|style|key))'
FreeMarker: '</?[#@]\w|<#--|\$\{\w'
Fluent: '^-?[a-zA-Z][\w-]*[ \t]*='
Smarty: '\{(?:\$\w|\*|/(?:if|foreach|block)\}|(?:include|extends)[ \t]+file=)'
Go Template: '\{\{'
Solidity: '^[ \t]*(?:pragma[ \t]+solidity|(?:abstract[ \t]+)?(?:contract|library|interface)[ \t]+\w)'
Typst: '^#(?:import|let|set|show)[ \t]|^=+[ \t]\S'
AsciiDoc: '^=+[ \t]\S|^:[\w-]+:'
RPM Spec: '^(?:Name|Version|Summary):[ \t]|^%(?:description|prep|files)\b'
"Ren'Py": '^(?:label[ \t]+\w+.*:|init\b.*:|(?:define|image|screen)[ \t]+\w)'
Python: '^(?:import[ \t]+\w+[ \t]*$|from[ \t]+[\w.]+[ \t]+import[ \t]|def[ \t]+\w+\(.*\):|\w+[ \t]*=[ \t]*Analysis\()'
Ruby: '^[ \t]*(?:require[ \t]+[''"]|describe[ \t].*[ \t]do$)'
STAR: '^loop_[ \t]*$'
Starlark: '^(?:load\(|def[ \t]+\w+\()'
Salt: '^[\w./{-][^\n(]*:[ \t]*$'
HCL: '^(?:workflow|action)[ \t]+"'
Nginx: '^[ \t]*(?:server|location[ \t].*|upstream[ \t].*)[ \t]*\{'
ApacheConf: '^[ \t]*<VirtualHost\b'
NASL: '\bscript_\w+\(|^[ \t]*(?:global_var|local_var)[ \t]'
POV-Ray SDL: '^[ \t]*#(?:declare|local|macro)[ \t]'
Motorola 68K Assembly: '(?i)^[ \t]+(?:move[maq]?|dc)\.[bwl][ \t]'
Assembly: '(?i)^[ \t]+(?:mov[lq]?|ld[axyu]|jsr|jmp)[ \t]+[^\s=(]|^[ \t]*(?:%(?:macro|define)[ \t]|\.(?:macro|equ|globl|section)[ \t]|\w+:?[ \t]+equ[ \t])'
Unix Assembly: '^[ \t]*\.(?:globl|section|text|include)\b'
Roff: '^\.(?:\\"|(?:TH|SH|TL|PP|LP|Dd|nr|ds|de)\b)'
M4: '\b(?:dnl|m4_\w+|AC_\w+)\b|^(?:define|divert)\('
Linker Script: '^(?:SECTIONS|MEMORY|OUTPUT_(?:ARCH|FORMAT)|ENTRY)\b'
HTML: '(?<![^])\s*<(?:!DOCTYPE|html|div|[uo]l|p|table)\b'
"C#": '^[ \t]*(?:using[ \t]+[\w.]+;|namespace[ \t]+[\w.]+|Task\("|#(?:addin|tool|load)[ \t])'
CoffeeScript: '^task[ \t]+[''"]|[-=]>[ \t]*$'
Gosu: '^uses[ \t]+\w+\.[\w.*]+'
JavaScript: '^[ \t]*(?:function[ \t]+\w+\(|(?:const|let)[ \t]+\w+[ \t]*=|[''"]use strict|\(function\b|export[ \t]+default\b)'
Vim script: '(?<![^])"[ \t]|^[ \t]*(?:let[ \t]+[gsb]:|(?:end)?fun(?:ction)?!)'
Markdown: '^#{1,3}[ \t]\S'
INI: '^\[[\w .-]+\][ \t]*$'
