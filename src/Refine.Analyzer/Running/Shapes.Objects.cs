using Refine.Analyzer.Lowering;
using Refine.Core.Evaluation;

namespace Refine.Analyzer.Running;

// Objects are made by running their constructors, and then some of their members.
internal sealed partial class Shapes
{
    private const int MostChanges = 12, MostCases = 12;

    private static bool IsRequired(ISymbol state) => state is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    private static bool IsCallable(IMethodSymbol method) => method.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal && method.Parameters.All(parameter => parameter.RefKind == RefKind.None);

    private Shape ObjectShape(INamedTypeSymbol type)
    {
        var cases = !type.IsAbstract ? [type] : _world.Layouts.CasesOf(type).Select(@case => @case.Arity == type.Arity && type.Arity > 0 ? @case.Construct([.. type.TypeArguments]) : @case)
            .Where(@case => @case.IsReferenceType && @case.AndBases().Any(super => Types.Same(super, type))).Take(MostCases).ToList();
        List<Maker> makers = [.. cases.OrderBy(@case => _world.Layouts.StateOf(@case).Count()).SelectMany(MakersOf)];
        return makers.Count == 0 ? new OpaqueShape(type.IsReferenceType) : new ChoiceShape(makers, type.IsValueType || type.IsAbstract ? [] : [.. ChangesOf(type).Take(MostChanges)]);
    }

    private IEnumerable<Maker> MakersOf(INamedTypeSymbol type)
    {
        if (_world.Layouts.Of(type) is { } layout && (layout.IsPositional || _world.Layouts.PartsOf(type).All(part => part is IFieldSymbol { DeclaredAccessibility: Accessibility.Public, IsReadOnly: false })))
        {
            var validation = Probe(type, lowerer => lowerer.LowerValidation(type));
            unit.NoteData(type);
            return [Making(() => _world.Layouts.PartsOf(type).Select(part => Of(part.TypeOf()!)), (run, parts) => run.Run(validation, [Apply(layout.Constructor, parts)]),
                parts => layout.IsPositional ? $"new {NameOf(type)}({string.Join(", ", parts)})" : $"new {NameOf(type)} {Assignments(layout.Parts, parts)}")];
        }

        List<ISymbol> required = [.. type.AndBases().SelectMany(super => super.GetMembers()).Where(IsRequired)];
        if (required.Count > 0 && (type.IsValueType || _world.Contracts.InvariantsOf(type).Count > 0 || !required.TrueForAll(IsPlainlySet))) return [];
        return type.InstanceConstructors.Where(constructor => IsCallable(constructor) && !(constructor.IsImplicitlyDeclared && (type.IsValueType || constructor.Parameters.Length > 0))).OrderBy(constructor => constructor.Parameters.Length)
            .Select(constructor => (Code: unit.ProcedureOf(constructor, Purpose.Entry), Count: constructor.Parameters.Length, Types: constructor.Parameters.Select(parameter => parameter.Type), Stores: required.ConvertAll(StoreOf)))
            .Select(made => Making(
                () => made.Types.Concat(required.Select(state => state.TypeOf()!)).Select(Of),
                (run, parts) => made.Stores.Select((store, i) => (store, i)).Aggregate(run.Run(made.Code, parts), (self, next) => self is null ? null : run.Run(next.store, [self, parts[made.Count + next.i]])),
                parts => $"new {NameOf(type)}({string.Join(", ", parts.Take(made.Count))}){(required.Count == 0 ? "" : " " + Assignments([.. required.Select(state => state.Name)], [.. parts.Skip(made.Count)]))}"));

        static string Assignments(IReadOnlyList<string> names, IReadOnlyList<string> values) => $"{{ {string.Join(", ", values.Select((value, i) => $"{names[i]} = {value}"))} }}";
    }

    private bool IsPlainlySet(ISymbol state) => state is IFieldSymbol || (state is IPropertySymbol { SetMethod: { } setter } property && _world.Layouts.IsStored(property) && _world.BodyOf(setter) is null);

    private Procedure Probe(INamedTypeSymbol type, Func<Lowerer, Body> lower) => unit.Define(type.Name, () => lower(new(unit, type, Purpose.Definition, new([]))));

    private Procedure StoreOf(ISymbol state) => Probe(state.ContainingType, lowerer => lowerer.LowerValidStore(state));

    private IEnumerable<Maker> ChangesOf(INamedTypeSymbol type) => type.GetMembers().OfType<IMethodSymbol>()
        .Where(method => IsCallable(method) && !method.IsStatic && !method.IsAsync && method.MethodKind is MethodKind.Ordinary or MethodKind.PropertySet && !method.IsInitOnly && !method.IsAbstract
            && (_world.BodyOf(method) is { } body ? !body.IsIterator() : method.MethodKind == MethodKind.PropertySet) && !_world.Effects.Of(method).WritesNothing)
        .Select(method => Making(() => method.Parameters.Select(parameter => Of(parameter.Type)), (run, parts) => run.Run(unit.ProcedureOf(method, Purpose.Entry), parts),
            parts => method.AssociatedSymbol is null ? $"{method.Name}({string.Join(", ", parts)})" : $"{(parts.Count > 1 ? $"this[{string.Join(", ", parts.Take(parts.Count - 1))}]" : method.Title())} = {parts[parts.Count - 1]}"))
        .Concat(type.GetMembers().OfType<IFieldSymbol>().Where(field => field is { DeclaredAccessibility: Accessibility.Public, IsReadOnly: false, IsStatic: false })
            .Select(field => (field, Store: StoreOf(field))).Select(pair => Making(() => [Of(pair.field.Type)], (run, parts) => run.Run(pair.Store, parts), parts => $"{pair.field.Name} = {parts[0]}")));
}
