# Writes the instructions of each file, with their literals, to FILE.view.
# The compiler leaves the body of a definition, and of what it cannot compile, as a literal. That is compiled in its turn.
set takesBody {^(::)?(proc|(type)?method|(type)?constructor|destructor|namespace\s+eval|oo::define|(oo|itcl)::class|snit::\w+|bind|uplevel|foreach|while|catch|after)\s}

proc view {script} {
    set code [::tcl::unsupported::getbytecode lambda [list {} $script]]
    set bodies {}
    set cases {}
    foreach command [dict get $code commands] {
        set text [regsub -all {([^\\](?:\\\\)*)\\\n[ \t]*} [dict get $command script] {\1 }]
        if {![string is list $text]} continue
        if {[regexp $::takesBody $text]} {lappend bodies [lindex $text end]}
        if {[regexp {^(if|for|try|eval)\s} $text]} {lappend bodies {*}$text}
        if {[regexp {^switch\s} $text]} {lappend cases [lindex $text end]}
    }
    join [lmap instruction [dict values [dict get $code instructions]] {
        if {![regexp {^push\d @(\d+)} $instruction -> at]} {
            string trimright [lindex $instruction 0] 14
        } elseif {[set literal [lindex [dict get $code literals] $at]] in $cases && [string is list $literal]} {
            join [lmap {pattern body} $literal {string cat $pattern \n [view $body]}] \n
        } elseif {$literal in $bodies && $literal ne $script} {
            view $literal
        } else {
            set literal
        }
    }] \n
}

foreach file $argv {
    set in [open $file]
    set script [read $in]
    close $in
    if {![info complete $script] || [catch {view $script} text]} continue
    set out [open $file.view w]
    puts $out $text
    close $out
}
