using System.Globalization;
using Refine.Core.Evaluation;

namespace Refine.Analyzer.Lowering;

/// <summary>Says how to make inputs of each C# type, for the search for a failing run.</summary>
internal sealed class Shapes(Unit unit)
{
    private const int MostChanges = 12;

    private readonly World _world = unit.World;
    private readonly Dictionary<ITypeSymbol, Shape> _known = new(SymbolEqualityComparer.IncludeNullability);

    /// <summary>The inputs of an entry, by name.</summary>
    public IReadOnlyList<(string Name, Shape Shape)> Of(IMethodSymbol entry) =>
    [
        .. entry.HasThis() && entry.MethodKind != MethodKind.Constructor ? [(entry.ContainingType.ExtensionParameter()?.Name ?? "this", Passed(entry.ContainingType.ExtensionParameter()?.Type ?? entry.ContainingType, entry.MayMutateReceiver()))] : Array.Empty<(string, Shape)>(),
        .. entry.Parameters.Select(parameter => (parameter.RefKind == RefKind.Out ? "" : parameter.Name, Passed(parameter.Type, parameter.RefKind != RefKind.None))),
    ];

    private static Maker Making(Func<IEnumerable<Shape>> parts, Func<Interpreter, IReadOnlyList<Term>, Term?> make, Func<IReadOnlyList<string>, string> print) => new(new(() => [.. parts()]), make, print);

    private static ChoiceShape OneOf(params IEnumerable<Maker> makers) => new([.. makers], []);

    private static string NameOf(ITypeSymbol type) => type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    private static string Print(ITypeSymbol type, BigInteger number)
    {
        string digits = number.ToString(CultureInfo.InvariantCulture);
        if (type.SpecialType == SpecialType.System_Char) return $"'{(number == '\'' ? "\\'" : TermPrinter.Escape((char)(int)number))}'";
        if (type.TypeKind != TypeKind.Enum) return digits;
        return type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => Types.Constant(field.ConstantValue)?.Number == number) is { } named ? $"{type.Name}.{named.Name}" : number.Sign < 0 ? $"({type.Name})({digits})" : $"({type.Name}){digits}";
    }

    private Shape Passed(ITypeSymbol type, bool byReference) => !byReference ? Of(type) : OneOf(Making(() => [Of(type)], (run, parts) =>
    {
        var (cell, region) = (run.NewObject(), new Region("argument", RegionKind.Field) { IsAddressable = true });
        run.Write(region, cell, Terms.Slot, parts[0]);
        return Address(region, cell, Terms.Slot);
    }, parts => parts[0]));

    private Shape Of(ITypeSymbol type) => _known.TryGetValue(type, out var known) ? known : _known[type] = Find(type);

    private Shape Find(ITypeSymbol type)
    {
        if (type.IsBool()) return OneOf(Maker.Constant(False, "false"), Maker.Constant(True, "true"));
        if (type.IsInteger()) return new IntegerShape(type.Range(), number => Print(type, number));
        if (type is ITypeParameterSymbol { ConstraintTypes.IsEmpty: true, HasReferenceTypeConstraint: false }) return Of(_world.Int);
        if (type.Format() is { } format) return new FloatShape(format);
        if (type.IsNullable()) return OneOf(Maker.Constant(0, "null"), Making(() => [Of(type.Argument()!)], (_, parts) => Apply(Builtins.Some, parts), parts => parts[0]));
        if (type.IsReferenceType && type.NullableAnnotation == NullableAnnotation.Annotated && Of(type.WithNullableAnnotation(NullableAnnotation.NotAnnotated)) is var present)
            return OneOf(Maker.Constant(0, "null"), Making(() => [present], (_, parts) => parts[0], parts => parts[0]));
        if (type.IsString()) return new TextShape();
        if (type.IsTuple()) return OneOf(Making(() => Layouts.TupleTypes(type).Select(Of), (_, parts) => Apply(Layouts.Tuple(parts.Count).Constructor, parts), parts => $"({string.Join(", ", parts)})"));
        if (type is INamedTypeSymbol { DelegateInvokeMethod: { } invoke }) return FunctionShape(invoke);
        if ((type is IArrayTypeSymbol || type.IsLibrary()) && type.ElementType() is { } element && HolderOf(type) is { } holder)
            return new CollectionShape(holder, new(() => Of(element)), (type as IArrayTypeSymbol)?.Rank ?? 1);
        if (type is not INamedTypeSymbol named || !_world.IsSource(type) && _world.Layouts.Of(type) is null) return new OpaqueShape(type.IsReferenceType);

        var cases = !type.IsAbstract ? [named] : _world.Layouts.CasesOf(type).Select(@case => @case.Arity == named.Arity && named.Arity > 0 ? @case.Construct([.. named.TypeArguments]) : @case).Where(@case => @case.AndBases().Any(super => Types.Same(super, type))).ToList();
        List<Maker> makers = [.. cases.OrderBy(@case => _world.Layouts.StateOf(@case).Count()).SelectMany(MakersOf)];
        return makers.Count == 0 ? new OpaqueShape(type.IsReferenceType) : new ChoiceShape(makers, type.IsValueType || type.IsAbstract ? [] : [.. ChangesOf(named).Take(MostChanges)]);
    }

    private static Holder? HolderOf(ITypeSymbol type) => type.ContainerOf() switch
    {
        Container.Array => Holder.Array,
        Container.Span => Holder.Span,
        Container.Map => Holder.Map,
        Container.Dictionary or Container.Set => Holder.Keyed,
        Container.List => Holder.List,
        _ => type.Name is "IEnumerable" or "IReadOnlyCollection" or "ICollection" ? Holder.List : null,
    };

    private IEnumerable<Maker> MakersOf(INamedTypeSymbol type)
    {
        if (_world.Layouts.Of(type) is { } layout && (layout.IsPositional || _world.Layouts.PartsOf(type).All(part => part is IFieldSymbol { DeclaredAccessibility: Accessibility.Public, IsReadOnly: false })))
        {
            var validation = unit.Define(type.Name, () => new Lowerer(unit, type, Purpose.Definition, new([])).LowerValidation(type));
            return [Making(() => _world.Layouts.PartsOf(type).Select(part => Of(part.TypeOf()!)), (run, parts) => run.Run(validation, [Apply(layout.Constructor, parts)]),
                parts => layout.IsPositional ? $"new {NameOf(type)}({string.Join(", ", parts)})" : $"new {NameOf(type)} {{ {string.Join(", ", parts.Select((part, i) => $"{layout.Parts[i]} = {part}"))} }}")];
        }
        if (_world.Layouts.StateOf(type).Any(state => state is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true })) return [];
        return type.InstanceConstructors.Where(constructor => IsCallable(constructor) && !(constructor.IsImplicitlyDeclared && (type.IsValueType || constructor.Parameters.Length > 0))).OrderBy(constructor => constructor.Parameters.Length)
            .Select(constructor => Making(() => constructor.Parameters.Select(parameter => Of(parameter.Type)), (run, parts) => run.Run(unit.ProcedureOf(constructor, Purpose.Entry), parts), parts => $"new {NameOf(type)}({string.Join(", ", parts)})"));
    }

    private static bool IsCallable(IMethodSymbol method) => method.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal && method.Parameters.All(parameter => parameter.RefKind == RefKind.None);

    private IEnumerable<Maker> ChangesOf(INamedTypeSymbol type) => type.GetMembers().OfType<IMethodSymbol>()
        .Where(method => IsCallable(method) && !method.IsStatic && !method.IsAsync && method.MethodKind is MethodKind.Ordinary or MethodKind.PropertySet && !method.IsInitOnly && !method.IsAbstract
            && (_world.BodyOf(method) is { } body ? !body.IsIterator() : method.MethodKind == MethodKind.PropertySet) && !_world.Effects.Of(method).WritesNothing)
        .Select(method => Making(() => method.Parameters.Select(parameter => Of(parameter.Type)), (run, parts) => run.Run(unit.ProcedureOf(method, Purpose.Entry), parts),
            parts => method.AssociatedSymbol is null ? $"{method.Name}({string.Join(", ", parts)})" : $"{(parts.Count > 1 ? $"this[{string.Join(", ", parts.Take(parts.Count - 1))}]" : method.Title())} = {parts[parts.Count - 1]}"))
        .Concat(type.GetMembers().OfType<IFieldSymbol>().Where(field => field is { DeclaredAccessibility: Accessibility.Public, IsReadOnly: false, IsStatic: false } && _world.Contracts.OfState(field).Count == 0)
            .Select(field => Making(() => [Of(field.Type)], (run, parts) =>
            {
                run.Write(_world.Layouts.RegionOf(field), parts[0], Terms.Slot, parts[1]);
                return parts[0];
            }, parts => $"{field.Name} = {parts[0]}")));

    private Shape FunctionShape(IMethodSymbol invoke)
    {
        if (invoke.Parameters.Any(parameter => parameter.RefKind != RefKind.None) || invoke.RefKind != RefKind.None) return new OpaqueShape(true);
        Symbol[] parameters = [.. invoke.Parameters.Select((_, i) => new Symbol($"{(char)('x' + (i % 3))}{(i < 3 ? "" : i.ToString(CultureInfo.InvariantCulture))}", SymbolKind.Variable))];
        string head = parameters.Length == 1 ? "x" : $"({string.Join(", ", parameters.Select(parameter => parameter.Name))})";
        var failure = _world.Compilation.GetTypeByMetadataName("System.Exception");
        return OneOf([
            Making(() => invoke.ReturnsVoid ? [] : [Of(invoke.ReturnType)], (_, parts) => Returning(parts.Count == 0 ? 0 : parts[0]), parts => $"{head} => {(parts.Count == 0 ? "{ }" : parts[0])}"),
            .. invoke.Parameters.Where(parameter => Types.Same(parameter.Type, invoke.ReturnType)).Select(parameter => Maker.Constant(Returning(parameters[parameter.Ordinal]), $"{head} => {parameters[parameter.Ordinal]}")),
            Maker.Constant(Maker.Function(block => block.Statements.Add(new Require(False, failure is null ? null : Types.Runtime(failure), null)), parameters, "throwing"), $"{head} => throw new Exception()"),
        ]);

        Term Returning(Term value) => Maker.Function(block => block.Exit = new Return(value), parameters, $"returning {value.Id}");
    }
}
