namespace Refine.Analyzer.Semantics;

/// <summary>Run-time type tests and boxing. The logic knows a value's type without its type arguments.</summary>
internal static class TypeTests
{
    private static readonly Symbol Boxed = new("boxed", SymbolKind.Function) { IsPart = true };

    public static Term Box(Value value) => Apply(new($"box {Types.KeyOf(value.Type!)}", SymbolKind.Constructor) { Selectors = [Boxed], Type = Types.Runtime(value.Type!) }, value.Term);

    /// <summary>A condition that holds if the value has the type, and whether it holds only then.</summary>
    public static (Term Test, bool IsExact) Of(World world, Value input, ITypeSymbol type)
    {
        var from = input.Type.Unwrapped();
        if (from is null) return (False, true);
        var present = from.IsValueType && !input.Type.IsNullable() ? True : !IsNull(input.Term);
        if (from.TypeKind == TypeKind.TypeParameter && !from.IsReferenceType) return (True, false);
        var conversion = world.Compilation.ClassifyCommonConversion(from, type);
        if (conversion.IsIdentity || (conversion.IsImplicit && !conversion.IsUserDefined && type.IsReferenceType)) return (present, true);
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Enum } named || from.IsValueType || type.IsString() || type.SpecialType != SpecialType.None && type.IsReferenceType) return (present, false);

        // The type arguments follow from the static type if it has all the same ones.
        bool isDetermined = !named.IsGenericType || (named.ContainingType?.IsGenericType != true && named.AndBases().Any(super => Types.Same(super, from))
            && named.OriginalDefinition.AndBases().First(super => Types.SameDefinition(super, from)) is var inherited && named.OriginalDefinition.TypeParameters.All(inherited.Mentions));
        return (IsType(input.Term, world.Layouts.Runtime(type)), isDetermined);
    }

    /// <summary>The value as one of the type, given that it is one.</summary>
    public static Term Narrow(Value input, ITypeSymbol type)
    {
        var value = input.Type.IsNullable() ? new Value(Apply(Builtins.Value, input.Term), input.Type.Argument()) : input;
        if (Types.Same(value.Type, type)) return value.Term;
        if (IsOpen(value.Type) || IsOpen(type)) return Apply(new($"as {type.ToDisplayString()}", SymbolKind.Function), value.Term);
        return value.Type?.IsValueType == true ? type.IsValueType ? value.Term : Box(value) : type.IsValueType ? Apply(Boxed, value.Term) : value.Term;
    }

    /// <summary>Whether a type may be a struct or a class, so that converting it may box.</summary>
    public static bool IsOpen(ITypeSymbol? type) => type is ITypeParameterSymbol { IsReferenceType: false };
}
