# gone "
# a comment that goes on \
puts a
proc live {a} {
    # gone
    puts "inert # [list "inert"]" ;# gone
    if {$a} {
        # gone
        puts a#b
    } else {
        # gone
    }
    # { a {b} c
    # d }
    set b {
        # data
        #fff
    }
    puts {a;#b}
    puts a\;#b
    list a \
        #b
    switch $a {
        #a { puts b }
        c {
            # gone
            puts d
        }
    }
    foreach c {
        #a #b
    } {
        # gone
    }
    string map {
        # a
    } $a
}
