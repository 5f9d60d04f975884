<?php
// Answers each line of JSON, [text], with PHP's own tokens under Pygments' names: [[type, text], ...].
const STRINGS = [
    T_CONSTANT_ENCAPSED_STRING, T_ENCAPSED_AND_WHITESPACE, T_START_HEREDOC, T_END_HEREDOC,
    T_INLINE_HTML, T_OPEN_TAG, T_OPEN_TAG_WITH_ECHO, T_CLOSE_TAG,
];

function typeOf(PhpToken $token): string
{
    if ($token->is([T_COMMENT, T_DOC_COMMENT])) return 'Comment';
    return $token->is(STRINGS) || $token->is(['"', '`']) ? 'Literal.String' : 'Text';
}

while (($line = fgets(STDIN)) !== false) {
    $runs = array_map(fn ($token) => [typeOf($token), $token->text], @PhpToken::tokenize(json_decode($line)[0]));
    echo json_encode($runs) ?: '[]', "\n";
}
