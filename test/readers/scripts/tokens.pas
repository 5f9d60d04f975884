// Writes the tokens of each file to FILE.view. No file is included.
program tokens;
{$mode objfpc}{$H+}
uses Classes, SysUtils, PScanner;

type
  TLoneResolver = class(TFileResolver)
    function FindIncludeFile(const Name: string): TLineReader; override;
  end;

function TLoneResolver.FindIncludeFile(const Name: string): TLineReader;
begin
  Result := TStringStreamLineReader.Create(Name, 'included' + LineEnding);
end;

var
  At: Integer;
  Scanner: TPascalScanner;
  Lines: TStringList;
begin
  for At := 1 to ParamCount do
    try
      Lines := TStringList.Create;
      Scanner := TPascalScanner.Create(TLoneResolver.Create);
      Scanner.AddDefine('FPC');
      Scanner.OpenFile(ParamStr(At));
      while Scanner.FetchToken <> tkEOF do
        if not (Scanner.CurToken in [tkWhitespace, tkComment, tkLineEnding, tkTab]) then
          Lines.Add(TokenInfos[Scanner.CurToken] + ' ' + Scanner.CurTokenString);
      Lines.SaveToFile(ParamStr(At) + '.view');
    except
    end;
end.
