using static Refine.Soundness.Tests.Programs.IntegerType;

namespace Refine.Soundness.Tests.Programs;

// Statements that change or name state. One that declares something gives the wider scope.
internal sealed partial class Generator
{
    private const int DeepestNesting = 3;

    private Scope WriteBody(Scope scope, int statements)
    {
        _statementsLeft = statements;
        while (_statementsLeft > 0) scope = WriteStatement(scope);
        return scope;
    }

    private Scope WriteStatements(Scope scope)
    {
        scope = scope with { Depth = scope.Depth + 1 };
        for (int left = _random.Next(1, 3); left > 0; left--) scope = WriteStatement(scope);
        return scope;
    }

    private Scope WriteStatement(Scope scope)
    {
        bool mayNest = _statementsLeft-- > 0 && scope.Depth < DeepestNesting;
        switch (_random.Next(mayNest ? 24 : 16))
        {
            case < 3: return WriteLocal(scope);
            case < 5: return WriteAlias(scope);
            case < 8: WriteChange(scope); break;
            case < 12: WriteCheck(scope); break;
            case 12: WriteStoreThenClaim(scope); break;
            case 13: WriteRivalStores(scope); break;
            case 14: WriteClaim(scope, AnyVariable(scope)); break;
            case 15: WriteJump(scope); break;
            case < 18: WriteBranch(scope); break;
            case < 20: WriteLoop(scope); break;
            case < 22: WriteTry(scope); break;
            default: return WriteFunction(scope);
        }
        return scope;
    }

    private Scope WriteLocal(Scope scope)
    {
        var local = new Variable(NewName("t"), _random.Pick(Usual));
        Write($"{local.Type.Name} {local.Name} = {(_random.Chance(25) ? Constant(local.Type) : Expression(scope, local.Type))};");
        if (_random.Chance(50)) WriteClaim(scope, local);
        return scope.With(local);
    }

    /// <summary>One operation on a raw input and a claim about it, with nothing around them to blur a wrong encoding.</summary>
    private void WriteOperationThenClaim(Scope scope)
    {
        var input = _random.Pick(scope.Variables.FindAll(variable => variable.IsWritable && variable.Name is not ['_', ..]));
        var result = new Variable(NewName("t"), input.Type);
        Write($"{result.Type.Name} {result.Name} = ({result.Type.Name})({Operation(scope, input.Name, input.Type, 0)});");
        WriteClaim(scope, result);
    }

    private Scope WriteAlias(Scope scope)
    {
        string name = NewName("r"), array = AnyArray(scope);
        switch (_random.Next(6))
        {
            case 0:
                Write($"Box {name} = {_random.Pick("new Box()", _random.Pick(scope.Boxes), $"{Condition(scope, 0)} ? {_random.Pick(scope.Boxes)} : new Box {{ Value = {Constant(Int)} }}")};");
                return scope.WithBox(name);
            case 1:
                Write($"int[] {name} = {_random.Pick(array, "new int[3]", $"[{Operand(scope, Int)}, {Operand(scope, Int)}]", $"[.. {array}]", $"{Condition(scope, 0)} ? {array} : {AnyArray(scope)}", $"{array}.Where(e => e > 0).ToArray()")};");
                return scope with { Sequences = scope.Sequences.Add(new(name)) };
            case 2:
                var list = scope.Sequences.Find(sequence => sequence.IsList);
                Write($"List<int> {name} = {_random.Pick("[]", $"[{Operand(scope, Int)}]", $"new({array})", list?.Name ?? "[1, 2]")};");
                return scope with { Sequences = scope.Sequences.Add(new(name, IsList: true)) };
            case 3:
                Write($"Span<int> {name} = {_random.Pick(array, $"{array}.AsSpan({array}.Length / 2)")};");
                return scope with { Sequences = scope.Sequences.Add(new(name, IsSpan: true)) };
            default:
                Write($"ref int {name} = ref {_random.Pick("", $"{array}.Length > 0 ? ref {array}[0] : ref ", $"{Condition(scope, 0)} ? ref {WritableInt(scope)} : ref ")}{WritableInt(scope)};");
                return scope.With(new(name, Int, CanBeCaptured: false));
        }
    }

    private void WriteChange(Scope scope)
    {
        var (target, sequence, box) = (Writable(scope), _random.Pick(scope.Sequences), _random.Pick(scope.Boxes));
        switch (_random.Next(14))
        {
            case < 3: Write($"{target.Name} = {Operand(scope, target.Type, 2)};"); break;
            case 3: Write($"{target.Name} {_random.Pick("+=", "-=", "^=", "&=")} {Operand(scope, target.Type, 0)};"); break;
            case 4: Write($"{target.Name}{_random.Pick("++", "--", " >>= 1", " %= 3")};"); break;
            case 5: Write($"{WritableInt(scope)} {_random.Pick("=", "+=")} {WritableInt(scope)}++ + ({WritableInt(scope)} = {Operand(scope, Int, 0)});"); break;
            case 6: Write(_random.Chance(50) ? $"({WritableInt(scope)}, {WritableInt(scope)}) = ({Operand(scope, Int, 0)}, {Operand(scope, Int, 0)});" : $"Generic.Swap(ref {WritableInt(scope)}, ref {WritableInt(scope)});"); break;
            case 7: Write(_random.Pick($"{box}.Halve();", $"{box}.Take({_random.Pick(scope.Boxes)});", $"{box} = {_random.Pick(scope.Boxes)};")); break;
            case 8 or 9 when sequence.IsList: Write($"{sequence.Name}.{_random.Pick($"Add({Operand(scope, Int)})", "Clear()", $"Remove({Operand(scope, Int, 0)})", "Reverse()")};"); break;
            case 8 when !sequence.IsSpan: Write(_random.Pick($"Array.Fill({sequence.Name}, {Operand(scope, Int, 0)});", $"Array.Reverse({sequence.Name});", $"Array.Sort({sequence.Name});")); break;
            case < 11: Write($"if ({sequence.Length} > 0) {sequence.Name}[{_random.Pick("0", "^1")}] = {Operand(scope, Int)};"); break;
            default: WriteCall(scope); break;
        }
    }

    /// <summary>Two stores to places that may be one, and a claim about the first place.</summary>
    private void WriteRivalStores(Scope scope)
    {
        bool areElements = _random.Chance(40);
        var (first, second) = (_random.Pick(scope.Sequences), _random.Pick(scope.Sequences.Reverse().Take(2).ToList()));
        string[] places = areElements ? [$"{first.Name}[0]", $"{second.Name}[0]"]
            : [$"{scope.Boxes[0]}.Value", _random.Chance(70) ? $"{scope.Boxes[^1]}.Value" : WritableInt(scope)];
        var seen = new Variable(NewName("t"), Int);
        Open(areElements ? $"if ({first.Length} > 0 && {second.Length} > 0)" : "");
        foreach (string place in places) Write($"{place} = {Constant(Int)};");
        Write($"int {seen.Name} = {places[0]};");
        WriteClaim(scope, seen);
        Close();
    }

    /// <summary>What was stored must be forgotten exactly if the code between can reach it.</summary>
    private void WriteStoreThenClaim(Scope scope)
    {
        var (sequence, variable) = (_random.Pick(scope.Sequences), Writable(scope));
        bool isElement = _random.Chance(30);
        if (isElement)
        {
            Open($"if ({sequence.Length} > 0)");
            Write($"{sequence.Name}[0] = {Constant(Int)};");
        }
        else Write($"{variable.Name} = {Constant(variable.Type)};");
        for (int changes = _random.Next(1, 3); changes > 0; changes--) WriteChange(scope);
        if (isElement) WriteIndexing(scope, sequence, "0");
        else WriteClaim(scope, variable);
        if (isElement) Close();
    }
}
