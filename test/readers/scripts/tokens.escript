%% Writes the tokens of each file to FILE.view.
-module(tokens).
-export([main/1]).

main(Files) -> [catch view(File) || File <- Files].

view(File) ->
    {ok, Bytes} = file:read_file(File),
    {ok, Tokens, _} = erl_scan:string(unicode:characters_to_list(Bytes)),
    Lines = [io_lib:format("~0tp~n", [erl_scan:symbol(Token)]) || Token <- Tokens],
    file:write_file(File ++ ".view", unicode:characters_to_binary(Lines)).
