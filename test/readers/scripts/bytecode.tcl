# Writes the instructions and literals of each file to FILE.view.
# The compiler leaves the body of a definition as a literal, so that is compiled in its turn.
set definition {^(::)?(proc|method|typemethod|constructor|typeconstructor|destructor|namespace\s+eval|uplevel|oo::define|(oo|itcl)::class|snit::(type|widget|widgetadaptor|method)|bind)\s}

proc view {script} {
    set code [::tcl::unsupported::getbytecode lambda [list {} $script]]
    set bodies {}
    foreach command [dict get $code commands] {
        set text [dict get $command script]
        if {[regexp $::definition $text] && [string is list $text]} {
            regsub -all {\\\n[ \t]*} [lindex $text end] { } body
            lappend bodies $body
        }
    }
    set lines [lmap instruction [dict values [dict get $code instructions]] {lindex $instruction 0}]
    foreach literal [dict get $code literals] {
        lappend lines [expr {$literal in $bodies && $literal ne $script ? [view $literal] : $literal}]
    }
    join $lines \n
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
