import { expectRewrite, expectSkip } from '../support/engine';

test.each([
  ['a.sh', 'rm :[x]', 'rm -i :[x]', 'git rm a'],
  ['a.sh', 'rm :[x]', 'rm -i :[x]', 'sudo docker rm c'],
  ['a.sh', 'rm :[x]', 'rm -i :[x]', 'echo sudo rm c'],
  ['a.sh', 'rm :[x]', 'rm -i :[x]', 'git -C "$(pwd)" 2>&1 \\\n  rm c'],
  ['a.sh', 'rm :[x]', 'rm -i :[x]', '`which git` rm c'],
  ['a.sh', 'rm -r', 'rm -R', 'git rm -r a'],
  ['a.sh', 'egrep', 'grep -E', 'which egrep'],
  ['a.sh', 'egrep', 'grep -E', 'command -v egrep'],
  ['a.sh', 'egrep', 'grep -E', 'G=egrep'],
  ['a.sh', 'egrep', 'grep -E', 'tools=(egrep sed)'],
  ['a.ps1', 'Remove-Item :[x]', 'trash :[x]', 'git Remove-Item a'],
  ['a.ps1', 'Remove-Item', 'Remove-Item -Force', '$c = Get-Command Remove-Item'],
  ['a.fish', 'rm :[x]', 'rm -i :[x]', 'and git rm a'],
  ['Dockerfile', 'rm :[x]', 'rm -f :[x]', 'RUN a \\\n  && git rm a'],
  ['Makefile', 'rm :[x]', 'rm -f :[x]', 'a:\n\t@git rm a'],
  ['Makefile', 'rm :[x]', 'rm -f :[x]', 'a:\n\t$(GIT) rm a'],
  ['Makefile', 'rm :[x]', 'rm -f :[x]', 'A = $(shell git rm a)'],
  ['justfile', 'rm :[x]', 'rm -f :[x]', 'a:\n  git rm a'],
  ['Procfile', 'rm :[x]', 'rm -f :[x]', 'web: git rm a'],
  ['a.bat', 'del :[x]', 'del /q :[x]', 'if exist a net del a'],
])('in %s, %j does not become %j as an argument: %j', (file, pattern, template, text) =>
  expectSkip(file, pattern, template, `${text}\n`, /is an argument here/),
);

test.each([
  ['a.sh', 'rm a'],
  ['a.sh', 'if ! A=1 sudo -u bob rm a; then :; fi'],
  ['a.sh', 'ls | xargs -n 1 -I {} rm a'],
  ['a.sh', 'find . -exec rm a \\;'],
  ['a.sh', 'case $a in b) timeout 5 /bin/rm a;; esac'],
  ['a.sh', 'f() { b=$(\\rm a); }'],
  ['a.sh', 'b=`rm a`'],
  ['a.sh', 'b &&\n  rm a'],
  ['a.ps1', 'git b && rm a'],
  ['a.ps1', 'cd ..\nrm a'],
  ['a.bat', '>nul rm a'],
  ['a.bat', 'cd b\\\nrm a'],
  ['a.ps1', 'if ($a) { $b = & rm a }'],
  ['a.fish', 'b; and not command rm a'],
  ['Dockerfile', 'RUN --mount=type=cache,target=/b \\\n  rm a'],
  ['Dockerfile', 'run b; \\\n# c\n  rm a'],
  ['Makefile', 'b:\n\t-@rm a'],
  ['Makefile', 'b:\n\t$(Q)rm a'],
  ['Makefile', 'b:\n\tif c; then \\\n  rm a; fi'],
  ['Makefile', 'RM = rm a'],
  ['justfile', 'b:\n  @rm a'],
  ['Procfile', 'web: rm a'],
  ['a.bat', '@if not "%b%"=="" rm a'],
  ['a.bat', 'for %%b in (c) do call rm a'],
  ['a.bat', 'if exist b (c) else rm a'],
])('in %s, a command gets an option in %j', (file, text) =>
  expectRewrite(file, 'rm :[x]', 'rm -i :[x]', `${text}\n`, `${text.replace('rm a', 'rm -i a')}\n`),
);

test.each([
  ['a.sh', 'master', 'main', 'git push origin master', 'git push origin main'],
  ['a.sh', 'origin master', 'origin main', 'git push origin master', 'git push origin main'],
  ['a.sh', '--old', '--new 1', 'f a --old', 'f a --new 1'],
  ['a.sh', 'git rm :[x]', 'git rm -f :[x]', 'git rm a', 'git rm -f a'],
  ['a.sh', 'egrep', 'grep -E', 'a | egrep b', 'a | grep -E b'],
  ['Dockerfile', 'alpine', 'alpine AS base', 'FROM alpine', 'FROM alpine AS base'],
  ['a.fish', 'cp :[a] :[b]', 'cp :[a] :[b] -v', 'cp a b; echo ok', 'cp a b -v; echo ok'],
  ['a.fish', 'cp :[a] :[b:arg]', 'cp :[a] :[b] -v', 'cp a b && echo ok', 'cp a b -v && echo ok'],
  ['Dockerfile', 'cp :[a] :[b:arg]', 'cp :[a] :[b] -v', 'RUN cp a b && echo ok', 'RUN cp a b -v && echo ok'],
  ['a.bat', 'cp :[a] :[b:arg]', 'cp :[a] :[b] -v', 'cp a b & echo ok', 'cp a b -v & echo ok'],
  ['Dockerfile', '"-p", :[x]', '"-q", :[x], "-v"', 'CMD ["a", "-p", "1", "b"]', 'CMD ["a", "-q", "1", "-v", "b"]'],
  ['a.sh', 'cp :[x]', 'cp :[x] -v', 'cp a b 2>&1', 'cp a b 2>&1 -v'],
  ['a.ps1', 'ri :[x]', 'ri :[x] -Force', 'ri a\\*\nls', 'ri a\\* -Force\nls'],
  ['a.bat', 'del :[x]', 'del :[x] /q', 'del a ^\n b\\\ndir', 'del a ^\n b\\ /q\ndir'],
  ['a.bat', 'del :[x]', 'del :[x] /q', 'del a;b', 'del a;b /q'],
  ['a.ps1', 'ri :[x]', 'ri -Force :[x]', 'ri $p | Out-Null', 'ri -Force $p | Out-Null'],
  ['a.ps1', '[Math]::Abs(:[x])', 'Get-Abs :[x]', '$c = [Math]::Abs($b + 1)', '$c = Get-Abs ($b + 1)'],
  ['a.ps1', '[Math]::Abs(:[x])', 'Get-Abs -Of :[x]', '$c = [Math]::Abs(-$b)', '$c = Get-Abs -Of (-$b)'],
  ['a.ps1', '[Math]::Abs(:[x])', 'Get-Abs :[x]', '$c = [Math]::Abs([int]$b)', '$c = Get-Abs ([int]$b)'],
  ['a.ps1', '[Math]::Abs(:[x])', 'Get-Abs :[x]', '$c = [Math]::Abs([A]::B)', '$c = Get-Abs ([A]::B)'],
  ['a.ps1', '[Math]::Abs(:[x])', 'Get-Abs :[x]', '$c = [Math]::Abs($b.c)', '$c = Get-Abs $b.c'],
  ['a.ps1', 'echo :[x]', 'Write-Host :[x]', 'echo $b + 1', 'Write-Host $b + 1'],
])('in %s, %j becomes %j in %j', expectRewrite);

test.each([
  ['a.ps1', 'Remove-Item :[x]', 'Remove-Item :[x] -Force', 'Remove-Item $p | Out-Null'],
  ['a.ps1', 'Remove-Item :[x]', 'Remove-Item :[x] -Force', 'Remove-Item a && echo ok'],
  ['Dockerfile', 'apt-get install :[x]', 'apt-get install :[x] -q', 'RUN apt-get install -y curl \\\n  && rm -rf /a'],
  ['a.fish', 'cp :[a] :[b]', 'cp :[a] :[b] -v', 'cp a b && echo ok'],
  ['Makefile', 'cp :[a] :[b]', 'cp :[a] :[b] -v', 'c:\n\tcp a b || echo no'],
  ['a.bat', 'cp :[a] :[b]', 'cp :[a] :[b] -v', 'cp a b && echo ok'],
  ['a.bat', 'cp :[a] :[b]', 'cp :[a] :[b] -v', 'cp a b & echo ok'],
  ['a.sh', 'cp :[a] :[b]', 'cp :[a] :[b] -v', 'cp a b &'],
])('in %s, %j does not become %j, on the next command: %j', (file, pattern, template, text) =>
  expectSkip(file, pattern, template, `${text}\n`, /takes the rest of the line/),
);

test('a template that drops the last hole does not drop the next command with it', () => {
  expectSkip('a.sh', 'cp :[a] :[b]', 'touch :[a]', 'cp a b && echo ok\n', /would be lost/);
  expectRewrite('a.sh', 'cp :[a] :[b:arg]', 'touch :[a]', 'cp a b && echo ok\n', 'touch a && echo ok\n');
});
