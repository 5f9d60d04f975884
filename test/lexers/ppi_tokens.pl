# Answers each line of JSON, [text], with PPI's tokens under Pygments' names: [[type, text], ...].
# A heredoc's body is [type, count, "lines"].
use strict;
use warnings;
use JSON::PP;
use PPI::Tokenizer;

my $json = JSON::PP->new->ascii;
$| = 1;

sub type_of {
    local $_ = ref shift;
    return /Comment|Pod/ ? 'Comment'
      : /End|Data|Separator/ ? 'Other'
      : /Readline|Attribute/ ? 'Literal'
      : /Quote|Regexp/       ? 'Literal.String'
      :                        'Text';
}

while ( my $line = <STDIN> ) {
    my ($text) = @{ decode_json($line) };
    my ( @runs, @bodies, $is_data );
    my $tokens = eval { PPI::Tokenizer->new( \$text )->all_tokens };
    for my $token ( @{ $tokens || [] } ) {
        my ( $type, $content ) = ( type_of($token), $token->content );
        # To perl, all that follows __END__ is data. PPI finds POD in it.
        $type = 'Other' if $is_data ||= $type eq 'Other';
        # PPI lifts a heredoc's body out of the text. It belongs after the next line ending.
        if ( @bodies && $content =~ s/\A(.*\n)// ) { push @runs, [ $type, "$1" ], splice @bodies }
        push @runs, [ $type, $content ];
        next if !$token->isa('PPI::Token::HereDoc');
        push @bodies, [ 'Literal.String', scalar( () = $token->heredoc ) + 1, 'lines' ];
    }
    print $json->encode( \@runs ), "\n";
}
