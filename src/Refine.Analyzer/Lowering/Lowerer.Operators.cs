namespace Refine.Analyzer.Lowering;

// Operators, with the exact meaning that C# gives them.
internal sealed partial class Lowerer
{
    private const string Overflow = "System.OverflowException";

    private static string SignOf(BinaryOperatorKind kind) => kind switch
    {
        BinaryOperatorKind.Add => "+",
        BinaryOperatorKind.Subtract => "-",
        BinaryOperatorKind.Multiply => "*",
        BinaryOperatorKind.Divide => "/",
        BinaryOperatorKind.Remainder => "%",
        BinaryOperatorKind.And => "&",
        BinaryOperatorKind.Or => "|",
        BinaryOperatorKind.ExclusiveOr => "^",
        BinaryOperatorKind.LeftShift => "<<",
        BinaryOperatorKind.RightShift => ">>",
        BinaryOperatorKind.UnsignedRightShift => ">>>",
        BinaryOperatorKind.Equals => "==",
        BinaryOperatorKind.NotEquals => "!=",
        BinaryOperatorKind.LessThan => "<",
        BinaryOperatorKind.LessThanOrEqual => "<=",
        BinaryOperatorKind.GreaterThan => ">",
        BinaryOperatorKind.GreaterThanOrEqual => ">=",
        _ => "",
    };

    private Value Unwrap(Value value) => value.Type.IsNullable() ? new(Known(Apply(Builtins.Value, value.Term), value.Type.Argument()), value.Type.Argument()) : value;

    /// <summary>A value of a type parameter may be a number, and zero is not null.</summary>
    private Term IsAbsent(Value value) => value.Type is null ? IsNull(value.Term) : TypeTests.IsOpen(value.Type) && !value.Type.IsValueType ? IsNull(value.Term) & AnyTruth()
        : value.Type.IsValueType && !value.Type.IsNullable() ? False : IsNull(value.Term);

    private Term LowerUnary(IUnaryOperation unary)
    {
        if (unary.Operand.Type?.TypeKind == TypeKind.Dynamic) return LowerUnknown(unary);
        var operand = ValueOf(unary.Operand);
        return unary.IsLifted ? Choose(IsNull(operand.Term), Sort.Int, () => Builtins.Null, () => Apply(Builtins.Some, Of(Unwrap(operand)))) : Of(operand);

        Term Of(Value value) => (unary.OperatorKind, unary.Type.Unwrapped()) switch
        {
            (UnaryOperatorKind.Hat, _) => MakeIndex(value.Term, true, unary),
            _ when unary.OperatorMethod is { } method && !IsBuiltIn(method) => Call(method, null, At(unary), value),
            (UnaryOperatorKind.Not or UnaryOperatorKind.False, _) => !value.Term,
            (UnaryOperatorKind.Plus or UnaryOperatorKind.True, _) => value.Term,
            (UnaryOperatorKind.Minus, var type) when type.Format() is { } format => Float(FloatOp.Negate, format, value.Term),
            (UnaryOperatorKind.Minus, var type) => Fit(-value.Term, type, unary.IsChecked, true, unary),
            (UnaryOperatorKind.BitwiseNegation, var type) when type.IsInteger() => type.Range() is { Min.IsZero: true } range ? range.Max - value.Term : -value.Term - 1,
            _ => Any(unary.Type.Unwrapped(), Quote(unary)),
        };
    }

    private static bool IsBuiltIn(IMethodSymbol @operator) => @operator.MethodKind == MethodKind.BuiltinOperator
        || (@operator.ContainingType.IsLibrary() && (@operator.ReturnType.IsNumeric() || @operator.ReturnType.IsBool() || @operator.ContainingType.IsString()) && @operator.Parameters.All(parameter => parameter.Type.IsNumeric() || parameter.Type.IsString()));

    private Term LowerBinary(IBinaryOperation binary)
    {
        if (binary.Type?.TypeKind == TypeKind.Dynamic && binary.OperatorKind is not (BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr)) return LowerUnknown(binary);
        var left = ValueOf(binary.LeftOperand);
        if (binary.OperatorKind is not (BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr))
            return Operate(new(binary.OperatorKind, binary.OperatorMethod, binary.IsLifted, binary.IsChecked, binary.Type, binary, binary.LeftOperand, binary.RightOperand), left, ValueOf(binary.RightOperand));
        bool isAnd = binary.OperatorKind == BinaryOperatorKind.ConditionalAnd;
        if (binary.OperatorMethod is null && binary.Type.IsBool()) return isAnd ? AndAlso(left.Term, () => Lower(binary.RightOperand)) : Choose(left.Term, Sort.Bool, () => True, () => Lower(binary.RightOperand));
        var decides = Operations.TruthOperators(binary.OperatorMethod).FirstOrDefault(method => method.Name == (isAnd ? "op_False" : "op_True"));
        return Choose(decides is null ? AnyTruth() : Call(decides, null, At(binary), left), Sort.Int, () => left.Term,
            () => ValueOf(binary.RightOperand) is var right && binary.OperatorMethod is { } method ? Call(method, null, At(binary), left, right) : Any(binary.Type, null));
    }

    private Term Operate(Operator op, Value left, Value right)
    {
        string sign = SignOf(op.Kind);
        if (op.IsLifted || (sign is "==" or "!=" && op.Method is null && (left.Type.IsNullable() || right.Type.IsNullable()))) return OperateLifted(op, sign, left, right);
        if (op.Method is { } method && !IsBuiltIn(method) && !method.ContainingType.IsDelegate() && method.ContainingType.SpecialType is not (SpecialType.System_Delegate or SpecialType.System_MulticastDelegate))
        {
            if (sign is "==" or "!=" && method.ContainingType.IsRecord && (IsNullLiteral(op.Left) || IsNullLiteral(op.Right) || HasPlainEquality(method.ContainingType, 0))) return Numbers.Compare(sign, Rebuilt(left), Rebuilt(right), null)!;
            return Call(new(method, null, [new(left, At(op.Left)), new(right, At(op.Right))], At(op.Whole)));
        }
        if (sign == "+" && op.Result.IsString()) return Concatenate([TextOf(left, op.Left), TextOf(right, op.Right)]);
        if (sign is "==" or "!=" && !left.Type.IsNumeric()) return Eq(AreSame(left, right, op), Truth(sign == "=="));
        if (left.Type.IsBool()) return sign == "&" ? left.Term & right.Term : sign == "|" ? left.Term | right.Term : !Eq(left.Term, right.Term);
        if (!left.Type.IsNumeric() || !right.Type.IsNumeric())
        {
            Publish(left);
            Publish(right);
            return Any(op.Result, Quote(op.Whole));
        }
        if (Numbers.Compare(sign, left.Term, right.Term, left.Type.Format()) is { } compared) return compared;
        if (op.Result.Format() is not { } format) return Calculate(op, sign, left, right);
        if (format == FloatFormat.Decimal)
        {
            if (sign is "/" or "%") CheckDivisor(!Float(FloatOp.Equal, format, right.Term, Literal(0m)), op);
            Emit(new MayThrow());
        }
        return Snapshot(Float(Numbers.FloatOpOf(sign)!.Value, format, left.Term, right.Term));
    }

    /// <summary>A struct is its constructor applied to its parts, which the logic knows of itself only for classes.</summary>
    private Term Rebuilt(Value value) => value.Type is { IsValueType: true } && _world.Layouts.Of(value.Type) is { } layout
        ? Apply(layout.Constructor, _world.Layouts.PartsOf(value.Type).Select((part, i) => Rebuilt(new(layout.Select(value.Term, i), part.TypeOf())))) : value.Term;

    private static bool IsNullLiteral(IOperation operand) => operand.WithoutConversions().ConstantValue is { HasValue: true, Value: null };

    /// <summary>Whether <c>==</c> holds of just those values that the logic takes for the same.</summary>
    private bool HasPlainEquality(ITypeSymbol? type, int depth) => type.IsInteger() || type.IsBool() || type.IsString() || type is IArrayTypeSymbol || depth > 3
        || (Layouts.IsAlgebraic(type) ? type is INamedTypeSymbol family && family.TypeArguments.All(argument => HasPlainEquality(argument, depth + 1)) && _world.Layouts.CasesOf(type).All(@case => _world.Layouts.IsData(@case) && _world.Layouts.PartsOf(@case).All(part => part.TypeOf() is ITypeParameterSymbol || HasPlainEquality(part.TypeOf(), depth + 1)))
            : _world.Layouts.IsData(type) && _world.Layouts.PartsOf(type!).All(part => HasPlainEquality(part.TypeOf(), depth + 1)));

    /// <summary>The logic takes equal strings, boxes and data for one value, but they may be different objects.</summary>
    private Term AreSame(Value left, Value right, Operator op)
    {
        if (IsNullLiteral(op.Left) || IsNullLiteral(op.Right)) return IsNullLiteral(op.Left) ? IsAbsent(new(right.Term, op.Right.WithoutConversions().Type)) : IsAbsent(new(left.Term, op.Left.WithoutConversions().Type));
        if (left.Type.IsBool() || (left.Type.IsString() && right.Type.IsString())) return Eq(left.Term, right.Term);
        if (left.Type.IsDelegate() || left.Type?.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer || left.Type?.SpecialType == SpecialType.System_Delegate) return AnyTruth();
        return AreOneObject(new(left.Term, op.Left.WithoutConversions().Type), new(right.Term, op.Right.WithoutConversions().Type));
    }

    private Term AreOneObject(Value left, Value right) =>
        new[] { left.Type, right.Type }.Any(type => type is IArrayTypeSymbol || (type is { TypeKind: TypeKind.Class, IsRecord: false, IsAnonymousType: false, SpecialType: SpecialType.None } && type.ContainerOf() != Container.Map))
            ? Eq(left.Term, right.Term) : Eq(left.Term, right.Term) & (IsNull(left.Term) | AnyTruth());

    private Term OperateLifted(Operator op, string sign, Value left, Value right)
    {
        var (hasLeft, hasRight) = (IsNullLiteral(op.Left) ? False : !IsAbsent(left), IsNullLiteral(op.Right) ? False : !IsAbsent(right));
        var plain = op with { IsLifted = false, Result = op.Result.Unwrapped() };
        Term Both() => (hasLeft & hasRight).IsFalse ? As(plain.Result.Sort(), 0) : Operate(plain, Unwrap(left), Unwrap(right));
        if (op.Result.IsBool()) return Choose(hasLeft & hasRight, Sort.Bool, Both, () => sign == "==" ? !hasLeft & !hasRight : sign == "!=" ? hasLeft | hasRight : False);
        return Choose(hasLeft & hasRight, Sort.Int, () => Apply(Builtins.Some, Both()), () => plain.Result.IsBool() ? Any(op.Result, null) : Builtins.Null);
    }

    private void CheckDivisor(Term isNotZero, Operator op) => Check(isNotZero, "REF004", At(op.Right), $"The divisor {Quote(op.Right)} must not be zero.", "System.DivideByZeroException");

    private Term Calculate(Operator op, string sign, Value left, Value right)
    {
        var range = op.Result.Range();
        switch (sign)
        {
            case "/" or "%":
                CheckDivisor(!Eq(right.Term, 0), op);
                if (range is { Min.Sign: < 0 }) CheckOverflow(!(Eq(left.Term, range.Min) & Eq(right.Term, -1)), op.Whole, op.Result, true);
                return Snapshot(Numbers.Calculate(sign, left.Term, right.Term)!);
            case "<<" or ">>" or ">>>" when range is not null:
                var count = Modulo(right.Term, range.Size > Interval.Signed(64).Size ? 128 : range.Size > Interval.Int32.Size ? 64 : 32);
                return Snapshot(sign == "<<" ? Wrap(left.Term * PowerOfTwo(count), range)
                    : sign == ">>" ? FloorDivide(left.Term, PowerOfTwo(count))
                    : Wrap(FloorDivide(Wrap(left.Term, new(0, range.Size - 1), !_isIdeal), PowerOfTwo(count)), range, true));
            case "<<" or ">>" or ">>>":
                return right.Term.Number is { } known && known >= 0 && known <= 4096 && sign != ">>>" ? Numbers.Calculate(sign, left.Term, right.Term)! : Any(op.Result, Quote(op.Whole));
            case "&" or "|" or "^":
                return Known(Numbers.Calculate(sign, left.Term, right.Term)!, _isIdeal ? null : op.Result);
            default:
                return Fit(Numbers.Calculate(sign, left.Term, right.Term)!, op.Result, op.IsChecked, sign != "*", op.Whole);
        }
    }

    /// <summary>Brings an ideal result into the range of its type, as the context says.</summary>
    /// <param name="isNear">Whether it is at most one whole range outside.</param>
    private Term Fit(Term ideal, ITypeSymbol? type, bool isChecked, bool isNear, IOperation source, bool isConversion = false)
    {
        if (type.Range() is not { } range) return Snapshot(ideal);
        if (_isIdeal && !isConversion && (isChecked || _trustsArithmetic)) return Snapshot(ideal);
        ideal = Snapshot(ideal);
        if (_trustsArithmetic && !isConversion && !isChecked)
        {
            Assume(Within(ideal, range), isCondition: true);
            return ideal;
        }
        return CheckOverflow(Within(ideal, range), source, type, isChecked) ? ideal : Snapshot(Wrap(ideal, range, isNear && !_isIdeal));
    }

    /// <summary>Says whether what follows may assume that nothing overflowed.</summary>
    private bool CheckOverflow(Term fits, IOperation source, ITypeSymbol? type, bool throws)
    {
        bool IsMeant() => source.Syntax.AncestorsAndSelf().FirstOrDefault(node => node is Microsoft.CodeAnalysis.CSharp.Syntax.CheckedExpressionSyntax or Microsoft.CodeAnalysis.CSharp.Syntax.CheckedStatementSyntax)?.GetFirstToken().Text == "unchecked";
        var obligation = unit.IsEnabled("REF005", source.Syntax.SyntaxTree) && (throws || !IsMeant()) ? BuiltIn("REF005", At(source), $"The value of {Quote(source)} must fit in '{type?.ToDisplayString()}'.", throws ? Overflow : "") : null;
        if (throws && _isIdeal && obligation is null) return true;
        if (throws) Require(fits, Overflow, obligation);
        else if (obligation is not null) Prove(fits, obligation);
        return throws || obligation is not null;
    }

    private Term LowerTupleComparison(ITupleBinaryOperation comparison)
    {
        var (left, right) = (ValueOf(comparison.LeftOperand), ValueOf(comparison.RightOperand));
        if (Compare(left, right) is { } same) return Eq(same, Truth(comparison.OperatorKind == BinaryOperatorKind.Equals));
        Publish(left);
        Publish(right);
        RunOtherCode(Effects.Unknown, At(comparison));
        return AnyTruth();

        static Term? Compare(Value first, Value second)
        {
            if (first.Type.IsInteger() && second.Type.IsInteger() || (first.Type.IsBool() || first.Type.IsString() || first.Type.Format() is not null) && Types.Same(first.Type, second.Type))
                return Numbers.Compare("==", As(first.Type.Sort(), first.Term), As(second.Type.Sort(), second.Term), first.Type.Format());
            if (first.Type?.IsTupleType != true || second.Type?.IsTupleType != true) return null;
            var (firsts, seconds) = (Layouts.TupleTypes(first.Type), Layouts.TupleTypes(second.Type));
            var tuple = Layouts.Tuple(firsts.Count);
            return firsts.Zip(seconds, (a, b) => (a, b)).Select((types, i) => Compare(new(tuple.Select(first.Term, i), types.a), new(tuple.Select(second.Term, i), types.b))).ToList() is var parts && parts.Contains(null) ? null : And(parts!);
        }
    }

    private Term LowerCoalesce(ICoalesceOperation coalesce)
    {
        var value = ValueOf(coalesce.Value);
        return Choose(IsAbsent(value), coalesce.Type.Sort(), () => Lower(coalesce.WhenNull), () => Convert(coalesce.Type.IsNullable() ? value : Unwrap(value), coalesce.Type, coalesce.ValueConversion.MethodSymbol, false, coalesce));
    }

    private Term LowerConditionalAccess(IConditionalAccessOperation access)
    {
        var target = ValueOf(access.Operation);
        return Choose(IsAbsent(target), Sort.Int, () => Builtins.Null, () =>
        {
            _accessed.Push(Copy(Unwrap(target)));
            var value = ValueOf(access.WhenNotNull);
            _accessed.Pop();
            return access.Type.IsNullable() && !value.Type.IsNullable() ? Apply(Builtins.Some, value.Term) : value.Term;
        });
    }

    private sealed record Operator(BinaryOperatorKind Kind, IMethodSymbol? Method, bool IsLifted, bool IsChecked, ITypeSymbol? Result, IOperation Whole, IOperation Left, IOperation Right);
}
