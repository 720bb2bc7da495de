namespace Refine.Analyzer.Lowering;

// One inferred predicate for all the elements of a table: proved of each that is stored, and assumed of each that is read.
internal sealed partial class Lowerer
{
    private readonly Dictionary<ISymbol, Term> _tablePredicates = new(SymbolEqualityComparer.Default);

    /// <summary>True if the collection is no such table.</summary>
    private Term FitsTable(ISymbol? holder, Value table, Term item)
    {
        if (holder is null || purpose == Purpose.Definition) return True;
        var holds = holder is IFieldSymbol ? unit.Owns(holder) ? Apply(Builtins.Holds, unit.UnknownOfElements(holder).Value, item, table.Type is IArrayTypeSymbol ? Length(table.Term) : 0) : True
            : _tablePredicates.TryGetValue(holder, out var predicate) ? Apply(Builtins.Holds, predicate, item) : True;
        return Tables.ItemOf(holder.TypeOf())!.IsReferenceType ? IsNull(item) | holds : holds;
    }

    private void BeginTable(ISymbol holder, Value table, IOperation source)
    {
        if (purpose == Purpose.Definition || !_world.Tables.IsTracked(holder)) return;
        if (holder is ILocalSymbol) _tablePredicates[holder] = Infer();
        var item = Tables.ItemOf(table.Type);
        switch (source.WithoutConversions())
        {
            case IArrayCreationOperation { Initializer: null }:
                Prove(Implies(Length(table.Term) > 0, FitsTable(holder, table, ZeroOf(item, null))), null);
                break;
            case IObjectCreationOperation { Initializer: null } creation when creation.Arguments.All(argument => argument.Parameter?.Type.ElementType() is null):
            case { Kind: Operations.CollectionExpression } literal when !literal.ChildOperations.Any():
                break;
            case IObjectCreationOperation { Arguments.IsEmpty: true, Initializer.Initializers: var steps } when steps.All(step => IsPlainAddition(step) && AddedBy(step).Last().ConstantValue.HasValue):
                foreach (var constant in steps.Select(step => Lower(AddedBy(step).Last())).Distinct()) Prove(FitsTable(holder, table, constant), null);
                break;
            default:
                var (guard, element) = Collections.IsIndexed(table.Type) ? Collections.Element(table, Any(_world.Int, null), Machine.Heap) : (True, Any(item, null));
                Prove(Implies(guard, FitsTable(holder, table, element)), null);
                break;
        }
    }

    private Place InTable(IOperation collection, Value table, Place element) => _world.Tables.Of(collection) is not { } holder ? element : element with
    {
        Read = () =>
        {
            var item = element.Read();
            Assume(FitsTable(holder, table, item));
            return item;
        },
        Write = (item, site) =>
        {
            element.Write(item, site);
            Prove(FitsTable(holder, table, item), null);
        },
    };

    /// <summary>The parameter of a table's member that stands for an element; null for the result.</summary>
    private static IParameterSymbol? ItemParameterOf(IMethodSymbol method) =>
        method.OriginalDefinition.Parameters.FirstOrDefault(parameter => Types.Same(parameter.Type, Tables.ItemOf(method.ContainingType.OriginalDefinition)));

    private void StoreInTable(CallSite call, List<Term> passed)
    {
        if (Tables.Stores(call.Method) && _world.Tables.Of(call.Receiver?.Source) is { } holder && ItemParameterOf(call.Method) is { } item) Prove(FitsTable(holder, call.Receiver!.Value, passed[item.Ordinal]), null);
    }

    private void FetchFromTable(CallSite call, List<Term> passed, Term result)
    {
        if (!Tables.Fetches(call.Method) || _world.Tables.Of(call.Receiver?.Source) is not { } holder) return;
        Assume(ItemParameterOf(call.Method) is { } item
            ? Implies(result, FitsTable(holder, call.Receiver!.Value, Select(Types.Pointer(call.Method.Parameters[item.Ordinal].Type), Machine.Heap, passed[item.Ordinal])))
            : FitsTable(holder, call.Receiver!.Value, result));
    }
}
