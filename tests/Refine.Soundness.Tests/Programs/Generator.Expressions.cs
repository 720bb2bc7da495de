using static Refine.Soundness.Tests.Programs.IntegerType;

namespace Refine.Soundness.Tests.Programs;

// Expressions hold no check, though a checked one may throw. Each reads a variable, so none is folded by the compiler.
internal sealed partial class Generator
{
    /// <summary>Prefers the youngest variables, so that a statement tends to depend on those just before it.</summary>
    private Variable AnyVariable(Scope scope, Func<Variable, bool>? filter = null)
    {
        var fitting = scope.Variables.Where(filter ?? (_ => true)).ToList();
        return _random.Chance(35) ? fitting[^(1 + _random.Next(Math.Min(2, fitting.Count)))] : _random.Pick(fitting);
    }

    private Variable Writable(Scope scope) => AnyVariable(scope, variable => variable.IsWritable);

    private string WritableInt(Scope scope) => AnyVariable(scope, variable => variable.IsWritable && variable.Type == Int).Name;

    private string AnyArray(Scope scope) => _random.Pick(scope.Sequences.FindAll(sequence => sequence is { IsList: false, IsSpan: false })).Name;

    private string Constant(IntegerType type) => type.Literal(type.Draw(_random));

    private string Operand(Scope scope, IntegerType type, int depth = 1) => _random.Chance(50) ? Constant(type) : Expression(scope, type, depth);

    private static string Cast(IntegerType to, IntegerType from, string code) => to == from ? code : $"({to.Name})({code})";

    private string Expression(Scope scope, IntegerType type, int depth = 2)
    {
        if (depth == 0 || _random.Chance(25))
        {
            if (_random.Chance(10)) return Cast(type, Int, _random.Pick(scope.Sequences).Length);
            var variable = AnyVariable(scope);
            return Cast(type, variable.Type, variable.Name);
        }

        var inner = _random.Chance(80) ? type : _random.Pick(Usual);
        string code = Operation(scope, Expression(scope, inner, depth - 1), inner, depth - 1);
        bool keepsType = type == Int && inner == Int && !code.EndsWith(" - 1", StringComparison.Ordinal);
        return $"{(_random.Chance(12) ? "checked" : "")}({(keepsType ? code : $"({type.Name})({code})")})";
    }

    private string Operation(Scope scope, string left, IntegerType type, int depth) => _random.Next(16) switch
    {
        < 4 => $"{left} {_random.Pick("+", "-")} {Operand(scope, type, depth)}",
        4 => $"{left} * {(_random.Chance(80) ? Constant(type) : Expression(scope, type, 0))}",
        5 or 6 or 7 => $"{left} {_random.Pick("/", "%", "%")} {type.Literal(_random.Pick(2, 3, 4, 10, type.Min < 0 ? -3 : 7))}",
        8 => $"{left} & {type.Literal(_random.Pick(1, 3, 7, 12, 127))}",
        9 => $"{left} {_random.Pick("&", "|", "^")} {Operand(scope, type, 0)}",
        10 => $"{left} {_random.Pick("<<", ">>", ">>>")} {(_random.Chance(85) ? Int.Literal(_random.Pick(1, 2, 7, 31, 32, 33, -1)) : Expression(scope, Int, 0))}",
        11 => $"{(type.Min < 0 ? _random.Pick("-", "~") : "~")}({left})",
        12 => $"{Condition(scope, 0)} ? {left} : {Operand(scope, type, depth)}",
        13 => $"Math.{_random.Pick("Min", "Max")}({left}, {Operand(scope, type, 0)})",
        14 => $"{left} switch {{ 0 => {Constant(type)}, > 3 => {Operand(scope, type, 0)}, _ => {Operand(scope, type, 0)} }}",
        _ => $"{left} + {Expression(scope, type == ULong ? UInt : _random.Pick(Long, UInt, IntegerType.Byte), 0)} - 1",
    };

    private string Condition(Scope scope, int depth = 1)
    {
        var variable = AnyVariable(scope);
        return _random.Next(depth == 0 ? 8 : 12) switch
        {
            < 6 => $"{variable.Name} {_random.Pick("<", "<=", ">", ">=", "==", "!=")} {Operand(scope, variable.Type, depth)}",
            6 => $"{variable.Name} is {_random.Pick(">= 0 and < 3", "1 or 2", "not 0", "> 1")}",
            7 => _random.Chance(50) ? $"{_random.Pick(scope.Boxes)}.IsZero" : $"{_random.Pick(scope.Boxes)} != {_random.Pick(scope.Boxes)}",
            8 => $"!({Condition(scope, depth - 1)})",
            9 => $"{_random.Pick(scope.Sequences).Name} is {_random.Pick("[]", "[_, ..]", "[> 0, ..]", "[_, _]")}",
            _ => $"({Condition(scope, depth - 1)} {_random.Pick("&&", "||")} {Condition(scope, depth - 1)})",
        };
    }
}
