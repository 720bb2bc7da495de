using System.Globalization;
using Refine.Analyzer.Lowering;
using Refine.Core.Evaluation;

namespace Refine.Analyzer.Running;

/// <summary>Says how to make inputs of each C# type, for the search for a failing run.</summary>
internal sealed partial class Shapes(Unit unit)
{
    private readonly World _world = unit.World;
    private readonly Dictionary<ITypeSymbol, Shape> _known = new(SymbolEqualityComparer.IncludeNullability);

    /// <summary>The inputs of an entry, by name.</summary>
    public IReadOnlyList<Input> Of(IMethodSymbol entry)
    {
        var receiver = entry.ContainingType.ExtensionParameter();
        List<Formal> formals =
        [
            .. entry.HasThis() && entry.MethodKind != MethodKind.Constructor ? [new(receiver?.Name ?? "this", receiver?.Type ?? entry.ContainingType, entry.MayMutateReceiver())] : Array.Empty<Formal>(),
            .. entry.Parameters.Select(parameter => new Formal(parameter.RefKind == RefKind.Out ? "" : parameter.Name, parameter.Type, parameter.RefKind != RefKind.None)),
        ];
        return [.. formals.Select((formal, i) => new Input(formal.Name, () => Passed(formal.Type, formal.IsByReference)) { Linked = formal.Name.Length == 0 ? null : LinksOf(i, formals) })];
    }

    public Shape Of(ITypeSymbol type) => _known.TryGetValue(type, out var known) ? known : _known[type] = Find(type);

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
        {
            return new CollectionShape(holder, new(() => Of(element)), (type as IArrayTypeSymbol)?.Rank ?? 1)
            {
                Type = type is INamedTypeSymbol { TypeKind: TypeKind.Class } && holder == Holder.List ? Types.Runtime(type) : null,
                SizeName = Names.MembersOf(type, "Length").Any() ? "Length" : "Count",
            };
        }
        if (type is INamedTypeSymbol named && (_world.IsSource(type) || _world.Layouts.Of(type) is not null)) return ObjectShape(named);
        return (type.IsLibrary() ? LibraryShape(type) : null) ?? new OpaqueShape(type.IsReferenceType);
    }

    private static Holder? HolderOf(ITypeSymbol type) => type.ContainerOf() switch
    {
        Container.Array => Holder.Array,
        Container.Span => Holder.Span,
        Container.Map => Holder.Map,
        Container.Immutable when type.Name is "ImmutableList" or "ImmutableArray" => Holder.Immutable,
        Container.Dictionary or Container.Set => Holder.Keyed,
        Container.List => Holder.List,
        _ => type.Name is "IEnumerable" or "IReadOnlyCollection" or "ICollection" ? Holder.List : null,
    };

    /// <summary>The library's own types are made by their real constructors.</summary>
    private Shape? LibraryShape(ITypeSymbol type) => type.FullName() switch
    {
        "System.Object" => OneOf(
            Making(() => [Of(_world.Int)], (_, parts) => TypeTests.Box(new(parts[0], _world.Int)), parts => parts[0]),
            Making(() => [new TextShape()], (_, parts) => parts[0], parts => parts[0])),
        "System.Random" => OneOf(Making(() => [Between(0, 40)], (run, parts) => run.NewNative(new(new Random((int)parts[0].Number!.Value))), parts => $"new Random({parts[0]})")),
        "System.TimeSpan" => OneOf(Making(() => [Of(_world.Int)], (_, parts) => NativeValues.Constant(TimeSpan.FromTicks((long)parts[0].Number!.Value * TimeSpan.TicksPerSecond)), parts => $"TimeSpan.FromSeconds({parts[0]})")),
        "System.DateTime" => OneOf(Making(() => [Between(2020, 2023), Between(1, 12), Between(1, 31)],
            (_, parts) => parts.Select(part => (int)part.Number!.Value).ToList() is var date && date[2] <= DateTime.DaysInMonth(date[0], date[1]) ? NativeValues.Constant(new DateTime(date[0], date[1], date[2])) : null,
            parts => $"new DateTime({string.Join(", ", parts)})")),
        "System.IO.Stream" or "System.IO.MemoryStream" => OneOf(Making(() => [Between(0, 100_000)],
            (run, parts) => run.NewNative(new(new MemoryStream(new byte[(int)parts[0].Number!.Value]))), parts => $"new MemoryStream(new byte[{parts[0]}])")),
        _ => null,
    };

    private IntegerShape Between(int min, int max) => new(new(min, max), number => Print(_world.Int, number));

    private sealed record Formal(string Name, ITypeSymbol Type, bool IsByReference);
}
