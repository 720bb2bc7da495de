using static Refine.Soundness.Tests.Programs.IntegerType;

namespace Refine.Soundness.Tests.Programs;

// Lines that can fail. Most stand behind a guard, which may be slightly wrong or be undone before the check.
internal sealed partial class Generator
{
    private void WriteCheck(Scope scope)
    {
        var sequence = _random.Pick(scope.Sequences);
        string n = AnyVariable(scope, variable => variable.Type == Int).Name, box = _random.Pick(scope.Boxes), array = AnyArray(scope);
        string isIndex = _random.Chance(75) ? _random.Pick($"{n} >= 0 && {n} < {sequence.Length}", $"(uint){n} < (uint){sequence.Length}")
            : _random.Pick($"{n} < {sequence.Length}", $"{n} >= 0 && {n} <= {sequence.Length}", $"{n} >= 0 && {n} < {_random.Pick(scope.Sequences).Length}");
        switch (_random.Next(scope.IsInSubject ? 13 : 9))
        {
            case < 3:
                var (divisor, target) = (AnyVariable(scope), Writable(scope));
                Guarded(scope, $"{divisor.Name} {_random.Pick("!= 0", "> 0", "> 0", ">= 0", "% 2 == 1")}", () =>
                    WriteThrowing("REF004", $"{target.Name} = ({target.Type.Name})({Expression(scope, divisor.Type, 1)} {_random.Pick("/", "%")} {divisor.Name});"));
                break;
            case 3:
                Guarded(scope, $"{sequence.Length} > {_random.Next(3)}", () => WriteIndexing(scope, sequence, _random.Pick("1", "^1", $"{n} & 1", $"{n} % 2", $"({n} % 2 + 2) % 2", $"{sequence.Length} / 2")));
                break;
            case 4 when sequence.IsList:
                Guarded(scope, isIndex, () => WriteThrowing("REF006", $"{sequence.Name}.{_random.Pick($"RemoveAt({n})", $"Insert({n}, 1)")};"));
                break;
            case < 8:
                Guarded(scope, isIndex, () => WriteIndexing(scope, sequence, n));
                break;
            case 8:
                Guarded(scope, $"{n} {_random.Pick(">", ">", ">=")} 0", () => WriteRefinedStore($"{box}.Size", _random.Pick(n, n, $"{n} + 1", $"{n} / 2 + 1"), "> 0"));
                break;
            case 9:
                Guarded(scope, $"{n} >= 0", () => WriteRefinedStore("_count", _random.Pick(n, $"_count + {n}", $"{n} % 5", "_count / 2"), ">= 0"));
                break;
            case < 12:
                string result = WritableInt(scope);
                Guarded(scope, About(_stepNeeds, n), () => WriteCallWithPrecondition(About(_stepNeeds, n), $"{result} = Service.Step({n}, {array}, {box});"));
                if (_random.Chance(40)) WriteClaim(scope, new(result, Int));
                break;
            default:
                string ofAll = $"{array}.All(e => {About(_sumNeeds, "e")})";
                Guarded(scope, ofAll, () => WriteCallWithPrecondition(ofAll, $"Service.Sum({array});"));
                break;
        }
    }

    private void Guarded(Scope scope, string guard, Action writeCheck)
    {
        bool isGuarded = _random.Chance(90);
        if (isGuarded) Open($"if ({guard})");
        if (_random.Chance(50)) WriteChange(scope);
        writeCheck();
        if (isGuarded) Close();
    }

    private void WriteIndexing(Scope scope, Sequence sequence, string index)
    {
        string element = $"{sequence.Name}[{index}]", target = WritableInt(scope);
        bool isRead = index == "0" || _random.Chance(60);
        WriteThrowing("REF003", isRead ? $"{target} = {element};" : $"{element} {_random.Pick("=", "=", "+=")} {Operand(scope, Int)};");
        if (isRead && (index == "0" || _random.Chance(40))) WriteClaim(scope, new(target, Int));
    }

    private void WriteThrowing(string id, string statement) =>
        Add(new(statement, $"try {{ {statement} }} catch (Exception thrown) when (Watch.Threw({NextLine}, thrown)) {{ }}", id));

    private void WriteRefinedStore(string field, string value, string test) =>
        Add(new($"{field} = {value};", $"{field} = {value}; Watch.Require({NextLine}, {field} {test});", "REF002"));

    private void WriteCallWithPrecondition(string precondition, string call) => Add(new(call, $"Watch.Require({NextLine}, {precondition}); {call}", "REF001"));

    private void WriteReturn(Scope scope)
    {
        string value = Expression(scope, Int, 1);
        Add(new($"return {value};", $"returnLine = {NextLine}; return {value};", "REF002", scope.Result));
    }

    private void WriteClaim(Scope scope, Variable variable)
    {
        // Arithmetic in a predicate does not wrap, so the watched form subtracts in 128 bits.
        string less = variable.Type != ULong && _random.Chance(15) ? $" - {AnyVariable(scope, other => other.Type != ULong).Name}" : "";

        // C# cannot compare a ulong with a signed number, but a predicate in a string can.
        string quote = variable.Type == ULong || less.Length > 0 ? "\"" : "";
        Add(new($"Proof.Assert({quote}{variable.Name}{less} {RandomProgram.ClaimMark}{quote});", $"Watch.Claim({NextLine}, (Int128){variable.Name}{less});", "REF013", new()));
    }
}
