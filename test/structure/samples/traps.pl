package Traps;
use Some::Module();

my @words = qw(
  it's one;
);

sub walk {
    my ($self, $text) = @_;
    if (ready($text)) { start(1) }
    elsif ($text) { stop() }
    else { return }
    $text =~ s{;\s+$}{};
    my $table = {
        run => sub { go(1) },
    };
    print("done") if $table;
    for my $word (@words) { keep($word); }
    return $self->finish($#words);
}

1;
