using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Contracts;

// Operators and patterns. Integer arithmetic is mathematical.
internal sealed partial class Binder
{
    private Bound Unwrap(Bound operand) => operand.Type.IsNullable() ? Known(Apply(Builtins.Value, operand.Term), operand.Type.Argument(), operand.Ok & !IsNull(operand.Term)) : operand;

    private Bound BindUnary(PrefixUnaryExpressionSyntax unary)
    {
        if (unary.IsKind(SyntaxKind.LogicalNotExpression) && Condition(unary.Operand) is var condition) return condition with { Term = !condition.Term };
        var operand = Unwrap(Bind(unary.Operand));
        return (unary.Kind(), operand.Type.Format()) switch
        {
            (SyntaxKind.UnaryPlusExpression, _) when operand.Type.IsNumeric() => operand,
            (SyntaxKind.UnaryMinusExpression, { } format) => operand with { Term = Float(FloatOp.Negate, format, operand.Term) },
            (SyntaxKind.UnaryMinusExpression, _) when operand.Type.IsInteger() => new(-operand.Term, Integer, operand.Ok),
            (SyntaxKind.BitwiseNotExpression, _) when operand.Type.IsInteger() => new(-operand.Term - 1, Integer, operand.Ok),
            _ => throw new PredicateException($"'{unary.OperatorToken}' cannot be applied to '{unary.Operand}', which is {Describe(operand.Type)}.", unary),
        };
    }

    private Bound BindBinary(BinaryExpressionSyntax binary)
    {
        string op = binary.OperatorToken.Text;
        if (op is "&&" or "||")
        {
            var (first, second) = (Condition(binary.Left), Condition(binary.Right));
            return op == "&&" ? new(first.Term & second.Term, _world.Bool, first.Ok & Implies(first.Term, second.Ok)) : new(first.Term | second.Term, _world.Bool, first.Ok & (first.Term | second.Ok));
        }
        var left = Bind(binary.Left);
        if (op == "is") return Truth(Match(left, SyntaxFactory.ConstantPattern(binary.Right)), left);
        var right = Bind(binary.Right);
        if (op == "??") return BindChoice(Truth(!IsNull(left.Term), left), Unwrap(left), right, binary);
        return BindOperator(binary, left, right) ?? Combine(op, left, right) ?? throw new PredicateException($"'{op}' cannot be applied to '{binary.Left}', which is {Describe(left.Type)}, and '{binary.Right}', which is {Describe(right.Type)}.", binary);
    }

    /// <summary>An operator that a type declares, such as those of dates. Equality stays that of the logic unless the library defines it.</summary>
    private Bound? BindOperator(BinaryExpressionSyntax binary, Bound left, Bound right)
    {
        string? name = binary.OperatorToken.Text switch
        {
            "<" => "op_LessThan",
            "<=" => "op_LessThanOrEqual",
            ">" => "op_GreaterThan",
            ">=" => "op_GreaterThanOrEqual",
            "+" => "op_Addition",
            "-" => "op_Subtraction",
            "*" => "op_Multiply",
            "==" when left.Type.IsLibrary() && !IsSpecification => "op_Equality",
            "!=" when left.Type.IsLibrary() && !IsSpecification => "op_Inequality",
            _ => null,
        };
        return name is not null && left.Type is INamedTypeSymbol { SpecialType: SpecialType.None or SpecialType.System_DateTime } type && !type.IsNumeric() && right.Type is not null
            && Choose(type.GetMembers(name).OfType<IMethodSymbol>(), [left, right]) is { } method && (!type.IsLibrary() || Determined.Find(_world.Contracts.Of(method)) is not null || _world.Contracts.Of(method).IsReflected)
            ? BindInvocation(method, null, [left, right], binary) : null;
    }

    private Bound? Combine(string op, Bound left, Bound right)
    {
        if (op is "==" or "!=") return Equal(left, right) is { } equal ? Truth(op == "==" ? equal : !equal, left, right) : null;
        var (a, b) = (Unwrap(left), Unwrap(right));
        if (!Unify(ref a, ref b)) return a.Type.IsString() && b.Type.IsString() && op == "+" ? Concatenate(a, b) : a.Type.IsBool() && b.Type.IsBool() && op is "&" or "|" or "^" ? Truth(op == "&" ? a.Term & b.Term : op == "|" ? a.Term | b.Term : !Eq(a.Term, b.Term), a, b) : null;
        var format = a.Type.Format();
        if (Numbers.Compare(op, a.Term, b.Term, format) is { } compared) return Truth(HasValue(left) & HasValue(right) & compared, left, right);
        var ok = a.Ok & b.Ok;
        if (format is not null) return Numbers.FloatOpOf(op) is { } operation ? new(Float(operation, format.Value, a.Term, b.Term), a.Type, ok) : null;
        return Numbers.Calculate(op, a.Term, b.Term) is { } result
            ? new(result, a.Type?.TypeKind == TypeKind.Enum ? a.Type : Integer, op is "/" or "%" ? ok & !Eq(b.Term, 0) : op is "<<" or ">>" ? ok & 0 <= b.Term & b.Term < 64 : ok)
            : null;
    }

    private static Term HasValue(Bound operand) => operand.Type.IsNullable() ? !IsNull(operand.Term) : True;

    private Bound Concatenate(Bound left, Bound right)
    {
        var whole = left.Term.Tag is string first && right.Term.Tag is string second ? Literal(first + second) : Apply(Builtins.Concat, left.Term, right.Term);
        Know(Eq(Length(whole), Length(left.Term) + Length(right.Term)));
        return new(whole, left.Type, left.Ok & right.Ok);
    }

    /// <summary>Brings two numbers to one kind, if both are numbers.</summary>
    private static bool Unify(ref Bound left, ref Bound right)
    {
        if (!left.Type.IsNumeric() || !right.Type.IsNumeric()) return false;
        var wider = left.Type.Format() is null || (left.Type.Format() == FloatFormat.Single && right.Type.Format() is not null) || right.Type.Format() == FloatFormat.Decimal ? right.Type : left.Type;
        if (wider.Format() is { } format) (left, right) = (new(Numbers.ToFloat(left.Value, format), wider, left.Ok), new(Numbers.ToFloat(right.Value, format), wider, right.Ok));
        return true;
    }

    private Term? Equal(Bound left, Bound right)
    {
        if (left.Type is null || right.Type is null) return (left.Type ?? right.Type) is { IsValueType: true } type && !type.IsNullable() ? IsGeneric ? False : null : Eq(left.Term, right.Term);
        if (left.Type.IsNullable() || right.Type.IsNullable())
            return Equal(Unwrap(left), Unwrap(right)) is { } same ? Eq(HasValue(left), HasValue(right)) & Implies(HasValue(left), same) : null;

        // Where the declaration has a type parameter, == means the very same value, NaN included.
        if (Unify(ref left, ref right)) return IsGeneric && left.Term.Op != Op.Literal && right.Term.Op != Op.Literal ? Eq(left.Term, right.Term) : Numbers.Compare("==", left.Term, right.Term, left.Type.Format());
        if (left.Type!.IsTupleType && right.Type!.IsTupleType && Layouts.TupleTypes(left.Type).Count is var size && size == Layouts.TupleTypes(right.Type).Count)
            return Enumerable.Range(0, size).Select(i => Equal(Part(left, i), Part(right, i))).ToList() is var parts && parts.Contains(null) ? null : And(parts!);
        return left.Type.IsBool() == right.Type.IsBool() && left.Type.IsNumeric() == right.Type.IsNumeric() || left.Type.TypeKind == TypeKind.TypeParameter || right.Type!.TypeKind == TypeKind.TypeParameter ? Eq(left.Term, right.Term) : null;
    }

    private bool IsGeneric => _scope.Member is IMethodSymbol method && (method.IsGenericMethod || method.ContainingType.IsGenericType) && _world.Contracts.Of(method).IsSpecified;

    private Bound Part(Bound whole, int index) => BindState(whole, _world.Layouts.PartsOf(whole.Type!)[index]);

    private Bound BindChoice(Bound condition, Bound then, Bound otherwise, SyntaxNode syntax)
    {
        if (!Unify(ref then, ref otherwise))
        {
            if (then.Type.IsBool() != otherwise.Type.IsBool() && then.Type is not null && otherwise.Type is not null) throw new PredicateException($"The two results of '{syntax}' have different types.", syntax);
            if (then.Type is { IsValueType: true } && !then.Type.IsNullable() && (otherwise.Type is null || otherwise.Type.IsNullable())) then = Lift(then);
            if (otherwise.Type is { IsValueType: true } && !otherwise.Type.IsNullable() && (then.Type is null || then.Type.IsNullable())) otherwise = Lift(otherwise);
        }
        return new(Ite(condition.Term, then.Term, otherwise.Term), then.Type.IsInteger() && !Types.Same(then.Type, otherwise.Type) ? Integer : then.Type ?? otherwise.Type, condition.Ok & Ite(condition.Term, then.Ok, otherwise.Ok));
    }

    private Bound Lift(Bound value) => new(Apply(Builtins.Some, value.Term), _world.Compilation.GetSpecialType(SpecialType.System_Nullable_T).Construct(value.Type!), value.Ok);

    private Bound BindConditionalAccess(ConditionalAccessExpressionSyntax access)
    {
        var target = Bind(access.Expression);
        return BindChoice(Truth(!IsNull(target.Term), target), Within(_scope.With("?.", Unwrap(target).Value), () => Bind(access.WhenNotNull)), new(Builtins.Null, null), access);
    }

    private Bound BindSwitch(SwitchExpressionSyntax choice)
    {
        var input = Bind(choice.GoverningExpression);
        var arms = choice.Arms.Select(arm => (Test: Truth(Match(input, arm.Pattern) & (arm.WhenClause is null ? True : Holds(arm.WhenClause.Condition)), input), Result: Bind(arm.Expression))).ToList();
        if (arms.Count == 0) throw new PredicateException("The switch has no arms.", choice);
        return arms.AsEnumerable().Reverse().Aggregate(arms[arms.Count - 1].Result with { Ok = False }, (rest, arm) => BindChoice(arm.Test, arm.Result, rest, choice));
    }

    private Bound BindCast(Bound operand, ITypeSymbol type, SyntaxNode syntax)
    {
        if (type.IsNullable()) return operand.Type is null || operand.Type.IsNullable() ? operand with { Type = type } : Lift(BindCast(operand, type.Argument()!, syntax));
        operand = Unwrap(operand);
        if (type.IsNumeric() && operand.Type.IsNumeric())
        {
            if (type.Format() is { } format) return new(Numbers.ToFloat(operand.Value, format), type, operand.Ok);
            if (operand.Type.Format() is { } from && Float(FloatOp.Truncate, from, operand.Term) is var whole)
                return new(whole, type, operand.Ok & Float(FloatOp.IsFinite, from, operand.Term) & (type.Range() is { } limits ? Terms.Within(whole, limits) : True));
            return new(type.Range() is { } range && !(operand.Type.Range() is { } own && range.Contains(own)) ? Wrap(operand.Term, range) : operand.Term, type, operand.Ok);
        }
        return type.IsValueType != operand.Type?.IsValueType && operand.Type is not null && type.TypeKind != TypeKind.TypeParameter && operand.Type.TypeKind != TypeKind.TypeParameter
            ? throw new PredicateException($"'{syntax}' cannot be used in a predicate.", syntax)
            : new(operand.Term, type, operand.Ok & (IsNull(operand.Term) | HasType(operand, type)));
    }

    private Term HasType(Bound input, ITypeSymbol type) => TypeTests.Of(_world, input.Value, type) is var (test, isExact) && isExact ? test
        : test & Apply(new($"is {type.ToDisplayString()}", SymbolKind.Function, Sort.Bool), input.Term);

    private Bound Narrow(Bound input, ITypeSymbol type) => Known(TypeTests.Narrow(input.Value, type), type, input.Ok & HasType(input, type)) with { Heap = input.Heap };

    private Term Match(Bound input, PatternSyntax pattern)
    {
        switch (pattern)
        {
            case DiscardPatternSyntax:
                return True;
            case ParenthesizedPatternSyntax inner:
                return Match(input, inner.Pattern);
            case UnaryPatternSyntax negation:
                return !Match(input, negation.Pattern);
            case BinaryPatternSyntax both:
                return both.IsKind(SyntaxKind.AndPattern) ? Match(input, both.Left) & Match(input, both.Right) : Match(input, both.Left) | Match(input, both.Right);
            case VarPatternSyntax variable:
                return Declare(variable.Designation, input);
            case TypePatternSyntax type:
                return HasType(input, TypeNamed(type.Type));
            case DeclarationPatternSyntax declaration when TypeNamed(declaration.Type) is var type:
                return HasType(input, type) & Declare(declaration.Designation, Narrow(input, type));
            case ConstantPatternSyntax constant when !IsValue(constant.Expression) && Names.Resolve(constant.Expression) is ITypeSymbol type:
                return HasType(input, type);
            case ConstantPatternSyntax constant when Bind(constant.Expression) is var expected:
                return expected.Term.Tag is double.NaN ? HasValue(input) & Float(FloatOp.IsNaN, FloatFormat.Double, Unwrap(input).Term) : Equal(input, expected) ?? throw Mismatch();
            case RelationalPatternSyntax relation:
                return Combine(relation.OperatorToken.Text, input, Bind(relation.Expression))?.Term ?? throw Mismatch();
            case RecursivePatternSyntax recursive:
                return MatchParts(input, recursive);
            case ListPatternSyntax list when Collections.IsIndexed(input.Type):
                return MatchList(input, list);
            default:
                throw Mismatch();
        }

        PredicateException Mismatch() => new($"The pattern '{pattern}' cannot be applied to a value that is {Describe(input.Type)}.", pattern);
    }

    private Term Declare(VariableDesignationSyntax? designation, Bound value)
    {
        if (designation is SingleVariableDesignationSyntax single) _scope = _scope.With(single.Identifier.ValueText, value.Value);
        if (designation is not ParenthesizedVariableDesignationSyntax several) return True;
        RequireParts(value, several.Variables.Count, several);
        return And(several.Variables.Select((variable, i) => Declare(variable, Part(value, i))));
    }

    private void RequireParts(Bound value, int count, SyntaxNode syntax)
    {
        if (_world.Layouts.Of(value.Type) is not { IsPositional: true } layout || layout.Parts.Count != count)
            throw new PredicateException($"A value that is {Describe(value.Type)} cannot be taken apart as '{syntax}'.", syntax);
    }

    private Term MatchParts(Bound input, RecursivePatternSyntax pattern)
    {
        var type = pattern.Type is null ? input.Type.Unwrapped() ?? _world.Compilation.ObjectType : TypeNamed(pattern.Type);
        var value = Narrow(input, type);
        List<Term> tests = [HasType(input, type)];
        if (pattern.PositionalPatternClause is { } positional)
        {
            RequireParts(value, positional.Subpatterns.Count, positional);
            tests.AddRange(positional.Subpatterns.Select((part, i) => Match(Part(value, i), part.Pattern)));
        }
        foreach (var part in pattern.PropertyPatternClause?.Subpatterns ?? default)
        {
            var member = value;
            foreach (var name in part.ExpressionColon?.Expression.DescendantNodesAndSelf().OfType<SimpleNameSyntax>() ?? throw new PredicateException($"'{part}' names no member.", part))
            {
                if (member.Type is { IsReferenceType: true }) tests.Add(!IsNull(member.Term));
                member = BindMember(Unwrap(member), name);
            }
            tests.Add(member.Ok & Match(member, part.Pattern));
        }
        return And(tests) & Declare(pattern.Designation, value);
    }

    private Term MatchList(Bound input, ListPatternSyntax list)
    {
        var count = Size(input).Term;
        int slice = list.Patterns.IndexOf(part => part is SlicePatternSyntax), written = list.Patterns.Count;
        if (list.Patterns.OfType<SlicePatternSyntax>().FirstOrDefault(part => part.Pattern is not null) is { } inner) throw new PredicateException("A slice in a predicate cannot have a pattern of its own.", inner);
        return (input.Type!.IsReferenceType ? !IsNull(input.Term) : True) & (slice < 0 ? Eq(count, written) : count >= written - 1) & Declare(list.Designation, input)
            & And(list.Patterns.Select((part, i) => i == slice ? True : Match(ElementAt(input, slice >= 0 && i > slice ? count - (written - i) : i), part)));
    }
}
