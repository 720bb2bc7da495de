using static Refine.Soundness.Tests.Programs.IntegerType;

namespace Refine.Soundness.Tests.Programs;

// Branches, loops, exceptions, functions and calls.
internal sealed partial class Generator
{
    private void WriteBlock(string header, Scope scope, string watchedStart = "")
    {
        Open(header, watchedStart: watchedStart);
        WriteStatements(scope);
        Close();
    }

    private void WriteBranch(Scope scope)
    {
        WriteBlock($"if ({Condition(scope)})", scope);
        if (_random.Chance(40)) WriteBlock("else", scope);
    }

    private void WriteJump(Scope scope)
    {
        Open($"if ({Condition(scope, 0)})");
        if (scope.IsInLoop) Write(_random.Pick("break;", "continue;"));
        else if (scope.Result is not null && _random.Chance(50)) WriteReturn(scope);
        else Write("throw new InvalidOperationException();");
        Close();
    }

    private void WriteLoop(Scope scope)
    {
        var (counter, sequence, kind) = (new Variable(NewName("i"), Int, IsWritable: _random.Chance(10)), _random.Pick(scope.Sequences), _random.Next(6));
        string i = counter.Name;
        Open(kind switch
        {
            0 or 1 => $"for (int {i} = {_random.Pick(0, 0, 1)}; {i} {(_random.Chance(85) ? "<" : "<=")} {sequence.Length}; {i}{_random.Pick("++", "++", " += 2")})",
            2 => $"for (int {i} = {sequence.Length}{(_random.Chance(85) ? " - 1" : "")}; {i} >= 0; {i}--)",
            3 => $"for (int {i} = 0; {i} < {_random.Pick("3", "10", $"({Expression(scope, Int, 0)} & 7)")}; {i}++)",
            4 => $"for (int {i} = 0; {i} < 20 && {Condition(scope, 0)}; {i}++)",
            _ => $"foreach (int {i} in {sequence.Name})",
        }, watchedStart: "Watch.Step();");
        var inside = scope.With(kind == 5 ? counter with { IsWritable = false } : counter) with { IsInLoop = true };
        if (_random.Chance(50)) WriteChange(inside);
        if (kind < 3) WriteIndexing(inside, sequence, i);
        WriteStatements(inside);
        Close();
        if (_random.Chance(40)) WriteClaim(scope, Writable(scope));
    }

    private void WriteTry(Scope scope)
    {
        var (caught, marker) = (_random.Pick<string?>(null, "Exception", "InvalidOperationException", "OverflowException", "DivideByZeroException", "IndexOutOfRangeException"), Writable(scope));
        bool isFiltered = _random.Chance(20);
        Open("try", watchedStart: caught is null || isFiltered ? "" : $"using var {NewName("expecting")} = Watch.Expect(typeof({caught}));");
        Write($"{marker.Name} = {Constant(marker.Type)};");
        WriteStatements(scope);
        if (_random.Chance(40)) WriteJump(scope);
        Write($"{marker.Name} = {Constant(marker.Type)};");
        Close();
        if (caught is not null) WriteBlock($"catch ({caught}){(isFiltered ? $" when ({Condition(scope, 0)})" : "")}", scope);
        if (caught is null || _random.Chance(30))
        {
            Open("finally");
            if (_random.Chance(50)) WriteClaim(scope, marker);
            WriteStatements(scope.WithoutJumps());
            Close();
        }
        WriteClaim(scope, marker);
    }

    private Scope WriteFunction(Scope scope)
    {
        var (name, parameter, isLambda) = (NewName("f"), NewName("n"), _random.Chance(60));
        Open(isLambda ? $"Func<int, int> {name} = {parameter} =>" : $"int {name}(int {parameter})");
        Write($"return {Expression(WriteStatements(scope.InsideFunction().With(new(parameter, Int))), Int, 1)};");
        Close(isLambda ? ";" : "");
        scope = scope with { Functions = scope.Functions.Add(name) };
        if (_random.Chance(50)) WriteChange(scope);
        Write($"{WritableInt(scope)} = {name}({Operand(scope, Int)});");
        return scope;
    }

    private void WriteCall(Scope scope)
    {
        string target = WritableInt(scope), argument = Operand(scope, Int), array = AnyArray(scope);
        List<string> calls =
        [
            $"{(scope.IsInSubject && _random.Chance(50) ? "Either" : "Generic.Choose")}({Condition(scope, 0)}, {argument}, {Operand(scope, Int)})",
            _random.Pick($"Generic.OrDefault({Condition(scope, 0)}, {argument})", $"Generic.LastOr({array}, {argument})", $"Generic.Twice(e => e {_random.Pick("/ 2", "+ 1", "& 3")}, {argument})"),
            .. scope.Functions.SelectMany(function => new[] { $"{function}({argument})", $"Generic.Twice<int>({function}, {argument})" }),
            .. scope.Helpers.SelectMany(helper => Enumerable.Repeat($"{helper}({argument}, ref {WritableInt(scope)}, {array}, {_random.Pick(scope.Boxes)})", 3)),
        ];
        Write($"{target} = {_random.Pick(calls)};");
        if (_random.Chance(50)) WriteClaim(scope, new(target, Int));
    }
}
