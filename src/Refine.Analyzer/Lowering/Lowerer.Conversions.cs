namespace Refine.Analyzer.Lowering;

// Conversions, and values turned into text.
internal sealed partial class Lowerer
{
    private static readonly Symbol Printed = new("printed", SymbolKind.Function) { Meaning = NativeText(number => number.ToString(System.Globalization.CultureInfo.InvariantCulture)) };
    private static readonly Symbol OneChar = new("oneChar", SymbolKind.Function) { Meaning = NativeText(number => ((char)(int)number).ToString()) };

    private static NativeFunction NativeText(Func<BigInteger, string> print) => (arguments, _) => arguments[0].Number is { } number ? Literal(print(number)) : null;

    private Term LowerConversion(IConversionOperation conversion)
    {
        var operand = conversion.Operand;
        if (operand is IDefaultValueOperation { Syntax: Microsoft.CodeAnalysis.CSharp.Syntax.LiteralExpressionSyntax }) return ZeroOf(conversion.Type, At(conversion));
        if (operand is IThrowOperation or IAnonymousFunctionOperation || (operand.Kind == Operations.CollectionExpression && Types.Same(operand.Type, conversion.Type))) return Lower(operand);
        if (operand.Type?.TypeKind == TypeKind.Dynamic && conversion.Type?.SpecialType != SpecialType.System_Object) return LowerUnknown(conversion);
        if (conversion.Type.IsSpan() && operand.Type is { IsValueType: true } inline && inline.HasAttribute("InlineArrayAttribute"))
        {
            Emit(new Leak(AddressOf(operand)));
            return Any(conversion.Type, Quote(operand), isExternal: true);
        }
        var value = ValueOf(operand);
        if (!conversion.IsTryCast) return Convert(value, conversion.Type, conversion.OperatorMethod, conversion.IsChecked, conversion);
        return Choose(HasType(value, conversion.Type.Unwrapped()!), Sort.Int, () => TypeTests.Narrow(value, conversion.Type.Unwrapped()!) is var found && conversion.Type.IsNullable() ? Apply(Builtins.Some, found) : Known(found, conversion.Type), () => Builtins.Null);
    }

    private Term Convert(Value value, ITypeSymbol? type, IMethodSymbol? method, bool isChecked, IOperation source)
    {
        var from = value.Type;
        if (type is null || from is null || (method is null && Types.Same(from, type))) return value.Term;
        if (from.IsNullable() && method?.Parameters.FirstOrDefault()?.Type.IsNullable() != true)
        {
            if (type.IsValueType && !type.IsNullable()) Require(!IsNull(value.Term), "System.InvalidOperationException");
            return Choose(type.IsValueType && !type.IsNullable() ? False : IsNull(value.Term), type.Sort(), () => Builtins.Null, () => Convert(Unwrap(value), type, method, isChecked, source));
        }
        if (type.Is("Index") && from.IsInteger()) return MakeIndex(value.Term, false, source);
        if (type.IsSpan() && (from is IArrayTypeSymbol || from.IsSpan() || from.IsString())) return Snapshot(from.IsSpan() ? value.Term : Collections.Slice(value, 0, Length(value.Term)));
        if (method is { Parameters.Length: 1 } && !IsBuiltIn(method))
        {
            var operand = (source as IConversionOperation)?.Operand;
            var argument = new Argument(new(Convert(value, method.Parameters[0].Type, null, isChecked, source), method.Parameters[0].Type), At(operand ?? source)) { Source = operand };
            return Convert(new(Call(new(method, null, [argument], At(source))), method.ReturnType), type, null, isChecked, source);
        }
        if (type.IsNullable() && from.IsValueType) return Apply(Builtins.Some, Convert(value, type.Argument(), null, isChecked, source));
        if (from.IsNumeric() && type.IsNumeric()) return ConvertNumber(value, type, isChecked, source);
        if (from.IsTupleType && type.IsTupleType && Layouts.TupleTypes(from) is var parts && parts.Count == Layouts.TupleTypes(type).Count)
        {
            return Tuple([.. parts.Select((part, i) => Convert(new(Known(Layouts.Tuple(parts.Count).Select(value.Term, i), part), part), Layouts.TupleTypes(type)[i],
                _world.Compilation.ClassifyCommonConversion(part, Layouts.TupleTypes(type)[i]).MethodSymbol, isChecked, source))]);
        }
        return ConvertReference(value, type, source);
    }

    private Term ConvertReference(Value value, ITypeSymbol type, IOperation source)
    {
        var from = value.Type!;
        bool isWidening = _world.Compilation.ClassifyCommonConversion(from, type).IsImplicit;
        if (!isWidening && IsTotal) Require(from.IsReferenceType && TypeTests.Of(_world, value, type) is (var fits, true) ? (type.IsReferenceType ? IsNull(value.Term) : False) | fits : False, "System.InvalidCastException");
        if (!isWidening) Emit(new MayThrow());
        if (from.IsValueType && type.IsReferenceType && !TypeTests.IsOpen(from) && from.ContainerOf() != Container.Immutable)
        {
            // A box of a struct that can change is an object of its own.
            if (!from.IsInert() && !from.IsReadOnly) Publish(value);
            return from.IsInert() || from.IsReadOnly ? Snapshot(TypeTests.Box(value)) : NewObject(Types.Runtime(from));
        }
        if (from.IsReferenceType && type.IsReferenceType || from.ContainerOf() == Container.Immutable && type.TypeKind == TypeKind.Interface)
        {
            if ((from.ContainerOf() is Container.Array or Container.Text or Container.Immutable || from.Is("IGrouping", "System.Linq")) && type.TypeKind == TypeKind.Interface && type.ContainerOf() != Container.None)
                Assume(Eq(Select(Builtins.Count, Machine.Heap, value.Term), Length(value.Term)));
            if (!isWidening && TypeTests.Of(_world, value, type) is (var test, true)) Assume(IsNull(value.Term) | test, isCondition: true);
            return isWidening ? value.Term : Known(value.Term, type);
        }
        if (from.IsReferenceType && type.IsValueType && !type.IsNullable() && !TypeTests.IsOpen(type) && !TypeTests.IsOpen(from))
            return Choose(IsType(value.Term, Types.Runtime(type)) & Truth(type.IsInert()), type.Sort(), () => Known(TypeTests.Narrow(value, type), type), () => Any(type, Quote(source)));
        Publish(value);
        var converted = Any(type, Quote(source));
        if (TypeTests.IsOpen(from) && isWidening && type.IsReferenceType) Assume(Implies(IsNull(converted), IsNull(value.Term)));
        return converted;
    }

    private Term ConvertNumber(Value value, ITypeSymbol type, bool isChecked, IOperation source)
    {
        if (type.Format() is { } format)
        {
            if (format == FloatFormat.Decimal && value.Type.Range() is null) Emit(new MayThrow());
            return value.Type.IsBig() ? Any(type, Quote(source)) : Snapshot(Numbers.ToFloat(value, format));
        }
        var range = type.Range();
        if (value.Type.Format() is not { } from)
        {
            return range is null || (value.Type.Range() is { } own && range.Contains(own) && !_isIdeal) || (_isIdeal && value.Type.Range() is { } declared && range.Contains(declared)) ? value.Term
                : Fit(value.Term, type, isChecked || value.Type.IsBig(), value.Type.Range()?.Size <= range.Size, source, isConversion: true);
        }

        // Out of range, an unchecked conversion gives whatever the platform does.
        var whole = Snapshot(Float(FloatOp.Truncate, from, value.Term));
        var fits = Float(FloatOp.IsFinite, from, value.Term) & (range is null ? True : Within(whole, range));
        return CheckOverflow(fits, source, type, isChecked || from == FloatFormat.Decimal || range is null) ? whole : Choose(fits, Sort.Int, () => whole, () => Any(type, $"the value of {Quote(source)} when it is out of range"));
    }

    private Term Concatenate(IEnumerable<Term> parts) => parts.DefaultIfEmpty(Literal("")).Aggregate(Literal(""), (left, right) =>
    {
        if (left.Tag is string first && right.Tag is string second) return Literal(first + second);
        var whole = Snapshot(Apply(Builtins.Concat, left, right));
        Assume(Eq(Length(whole), Length(left) + Length(right)));
        return Known(whole, _world.Compilation.GetSpecialType(SpecialType.System_String));
    });

    private Term TextOf(Value value, IOperation source)
    {
        var plain = source is IConversionOperation { OperatorMethod: null, Type.SpecialType: SpecialType.System_Object, IsImplicit: true } boxing && boxing.Operand.Type.IsInert()
            ? new Value(TypeTests.Narrow(value, boxing.Operand.Type ?? value.Type!), boxing.Operand.Type) : value;
        if (plain.Type is null || plain.Type.IsString()) return plain.Term;
        if (plain.Type.Range() is not null && plain.Type.TypeKind != TypeKind.Enum)
        {
            var text = Snapshot(Apply(plain.Type.SpecialType == SpecialType.System_Char ? OneChar : Printed, plain.Term));
            Assume(plain.Type.SpecialType == SpecialType.System_Char ? Eq(Length(text), 1) : Length(text) >= 1);
            return text;
        }
        if (!EffectAnalysis.PrintsItself(source.WithoutConversions().Type))
        {
            if (unit.MustTerminate(member) && Names.MembersOf(source.WithoutConversions().Type, "ToString").OfType<IMethodSymbol>().FirstOrDefault(method => method.Parameters.IsEmpty) is { } print)
                ProveProgress(print, new(print) { This = new(value.Term, source.WithoutConversions().Type) }, At(source), null);
            Publish(value);
            RunOtherCode(Effects.Unknown, At(source));
        }
        return Any(_world.Compilation.GetSpecialType(SpecialType.System_String), $"the text of {Quote(source)}");
    }

    private Term LowerInterpolation(IOperation text) => Concatenate([.. text.ChildOperations.Select(part => part switch
    {
        IInterpolatedStringTextOperation literal => Lower(literal.Text),
        IInterpolationOperation { Alignment: null, FormatString: null } hole => TextOf(ValueOf(hole.Expression), hole.Expression),
        IInterpolationOperation hole when TextOf(ValueOf(hole.Expression), hole.Expression) is not null => Any(text.Type, $"the text of {Quote(hole.Expression)}"),
        _ => Lower(part) is var other && part.Type.IsString() ? other : Any(text.Type, null),
    })]);

    private Term LowerUtf8(IUtf8StringOperation text)
    {
        byte[] bytes = System.Text.Encoding.UTF8.GetBytes(text.Value);
        return Snapshot(Collections.Span(NewArray(text.Type.Argument(), [.. bytes.Select(part => (Term)part)]), 0, bytes.Length));
    }
}
