namespace Refine.Analyzer.Lowering;

// Elements and slices of arrays, spans and strings. An Index is a pair of a number and whether it counts from the end.
internal sealed partial class Lowerer
{
    private const string OutOfBounds = "System.IndexOutOfRangeException", OutOfRange = "System.ArgumentOutOfRangeException";

    private static Term OffsetOf(Term index, Term length) => Layouts.Tuple(2) is var pair ? Ite(AsBool(pair.Select(index, 1)), length - pair.Select(index, 0), pair.Select(index, 0)) : index;

    private Term MakeIndex(Term value, bool isFromEnd, IOperation source)
    {
        // Where it is used at once, the check of the access covers this one.
        if (source.Parent is not (IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IInlineArrayAccessOperation or IRangeOperation { Parent: IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IInlineArrayAccessOperation }))
            Check(value >= 0, "REF003", At(source), $"The index {Quote(source)} must not be negative.", OutOfRange);
        return Tuple([value, isFromEnd ? 1 : 0]);
    }

    private Term LowerRange(IRangeOperation range) => range.IsLifted ? LowerUnknown(range)
        : Tuple([range.LeftOperand is null ? Tuple([0, 0]) : Lower(range.LeftOperand), range.RightOperand is null ? Tuple([0, 1]) : Lower(range.RightOperand)]);

    private void CheckIndex(Term index, Term length, IOperation collection, IOperation source, string exception = OutOfBounds, string size = "its length")
    {
        Check(index < length, "REF003", At(source), $"The index {Quote(source)} into {Quote(collection)} must be less than {size}.", exception);
        Check(index >= 0, "REF003", At(source), $"The index {Quote(source)} into {Quote(collection)} must not be {(source.Type.Is("Index") ? "before its start" : "negative")}.", exception);
    }

    private (Term Start, Term Length) CheckRange(Term range, Term length, IOperation collection, IOperation source)
    {
        var (start, end) = (Snapshot(OffsetOf(Layouts.Tuple(2).Select(range, 0), length)), Snapshot(OffsetOf(Layouts.Tuple(2).Select(range, 1), length)));
        Check(0 <= start & end <= length, "REF003", At(source), $"The range {Quote(source)} must lie within {Quote(collection)}.", OutOfRange);
        Check(start <= end, "REF003", At(source), $"The range {Quote(source)} into {Quote(collection)} must not end before it starts.", OutOfRange);
        return (start, end - start);
    }

    /// <summary>A place whose bounds are checked when it is first used, which for a store is after the value is evaluated.</summary>
    private Place PlaceOfCell(ITypeSymbol? type, Term target, Term index, Action checkBounds, bool mayRefuse = false)
    {
        var region = Types.Elements(type);
        bool isChecked = false;
        return new(
            () =>
            {
                Pin();
                return Known(Select(region, Machine.Heap, target, index), type);
            },
            (value, _) =>
            {
                Pin();
                Publish(new(value, type));
                if (mayRefuse) Emit(new MayThrow());
                Write(region, target, index, value);
                if (ReadsViews) Forget(WriteSet.Of(region), Machine.IsVisible(target) & Machine.IsVisible(Each) & Apply(Builtins.IsView, Each));
            })
        {
            Pin = Pin,
            Address = () =>
            {
                Pin();
                return Address(region, target, index);
            },
        };

        void Pin()
        {
            if (!isChecked) checkBounds();
            isChecked = true;
        }
    }

    private Place PlaceOfElement(IArrayElementReferenceOperation element)
    {
        var array = ValueOf(element.ArrayReference);
        List<Term> indexes = [.. element.Indices.Select(Lower)];
        if (indexes.Count == 0) return Copy(new(Any(element.Type, null), element.Type));
        if (element.Indices[0].Type.Is("Range")) return Copy(new(CopyOf(array, CheckRange(indexes[0], Length(array.Term), element.ArrayReference, element.Indices[0])), element.Type));
        if (element.Indices[0].Type.Is("Index")) indexes[0] = Snapshot(OffsetOf(indexes[0], Length(array.Term)));
        return InTable(element.ArrayReference, array, PlaceOfCell(element.Type, array.Term, Intrinsics.Position(indexes), () =>
        {
            Dereference(array);
            for (int i = 0; i < indexes.Count; i++) CheckIndex(indexes[i], Intrinsics.Extent(array, i), element.ArrayReference, element.Indices[i], size: indexes.Count == 1 ? "its length" : $"its GetLength({i})");
        }, MayBeCovariant(element)));
    }

    /// <summary>An array that came from elsewhere may be one of a derived type, which refuses other values.</summary>
    private static bool MayBeCovariant(IArrayElementReferenceOperation element) => element.Type is INamedTypeSymbol { IsReferenceType: true, IsSealed: false } && element.ArrayReference is IParameterReferenceOperation;

    /// <summary>Whether the code indexes a collection that may show the elements of an array.</summary>
    private bool ReadsViews => _readsViews ??= member is IMethodSymbol && Code?.Descendants().Any(use => use is IPropertyReferenceOperation { Property.IsIndexer: true, Instance.Type: var type }
        && type.ContainerOf() == Container.List && !type.IsPlainCollection()) == true;

    private bool? _readsViews;

    private Place PlaceInSpan(Value span, Term index, IOperation collection, IOperation source)
    {
        var place = PlaceOfCell(span.Type.Argument(), Apply(Builtins.Target, span.Term), Apply(Builtins.Offset, span.Term) + index, () => CheckIndex(index, Collections.Count(span, Machine.Heap), collection, source));
        place.Pin!();
        return place with { IsReadOnly = span.Type.Is("ReadOnlySpan") };
    }

    private Term CopyOf(Value array, (Term Start, Term Length) part)
    {
        var (before, copy, index) = (Snapshot(Machine.Heap), new Value(NewObject(), array.Type), Collections.NewBound(0));
        Assume(Eq(Length(copy.Term), part.Length) & !Apply(Builtins.IsView, copy.Term));
        Assume(Forall([index], Implies(0 <= index.Term & index.Term < part.Length, Eq(Collections.At(copy, index, before), Collections.At(array, part.Start + index, before)))));
        return copy.Term;
    }

    private Term CopyOfGrid(Value grid, int rank)
    {
        var copy = grid with { Term = NewObject() };
        Assume(Eq(Length(copy.Term), Length(grid.Term)) & And(Enumerable.Range(0, rank).Select(dimension => Eq(Intrinsics.Extent(copy, dimension), Intrinsics.Extent(grid, dimension)))) & !Apply(Builtins.IsView, copy.Term));
        return copy.Term;
    }

    private Term SizeOf(Argument collection, ISymbol? length, Location site) => length is IPropertySymbol property && property.Getter() is { } getter
        ? _world.Layouts.IsStored(property) && !property.IsOverridable() ? ReadState(collection.Value with { Term = collection.Place?.Read() ?? collection.Value.Term }, property) : Call(new(getter, collection, [], site))
        : Collections.Count(collection.Value, Machine.Heap);

    /// <summary>A slice that is known to be within bounds.</summary>
    private Term SliceOf(Argument collection, ISymbol? slicer, (Term Start, Term Length) part, Location site) =>
        collection.Value.Type.IsSpan() ? Snapshot(Collections.Slice(collection.Value, part.Start, part.Length))
        : collection.Value.Type is IArrayTypeSymbol ? CopyOf(collection.Value, part)
        : slicer is IMethodSymbol { Parameters.Length: 2 } method ? Quietly(method.ContainingType.IsLibrary(), () => Call(new(method, collection, [new(new(part.Start, _world.Int), site), new(new(part.Length, _world.Int), site)], site)))
        : Any(slicer.TypeOf(), null);

    /// <summary>Lowers something whose checks are known to pass, without counting them.</summary>
    private T Quietly<T>(bool isQuiet, Func<T> lower)
    {
        bool wasSilent = _isSilent;
        _isSilent |= isQuiet;
        var result = lower();
        _isSilent = wasSilent;
        return result;
    }

    private Place PlaceOfImplicitIndex(IImplicitIndexerReferenceOperation access)
    {
        var indexer = access.IndexerSymbol as IPropertySymbol;
        var collection = ReceiverOf(access.Instance, indexer?.Getter(), access.IsWritten() ? indexer?.Setter() : null, access.IndexerSymbol as IMethodSymbol);
        var (argument, site) = (Lower(access.Argument), At(access.Argument));
        var length = SizeOf(collection, access.LengthSymbol, At(access));
        if (access.Argument.Type.Is("Range"))
        {
            var part = access.Instance.Type.IsLibrary() ? CheckRange(argument, length, access.Instance, access.Argument)
                : (OffsetOf(Layouts.Tuple(2).Select(argument, 0), length), Any(_world.Int, "the length of the range"));
            return Copy(new(SliceOf(collection, access.IndexerSymbol, part, site), access.Type));
        }
        var index = Snapshot(OffsetOf(argument, length));
        if (access.Instance.Type.IsSpan()) return PlaceInSpan(collection.Value, index, access.Instance, access.Argument);
        return indexer is null ? Copy(new(Any(access.Type, null), access.Type)) : PlaceOfAccessors(indexer, collection, [new(new(Wrap(index, Interval.Int32, true), _world.Int), site)], access, true);
    }

    /// <summary>The elements of an inline array are not tracked, but its length is known.</summary>
    private Place PlaceOfInlineElement(IInlineArrayAccessOperation access)
    {
        Term length = access.Instance.Type?.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "InlineArrayAttribute")?.ConstructorArguments.FirstOrDefault().Value as int? ?? 0;
        var (whole, argument) = (PlaceOf(access.Instance), Lower(access.Argument));
        if (whole.Address is { } address) Emit(new Leak(address()));
        if (access.Argument.Type.Is("Range")) return Copy(new(Collections.Span(Any(null, null, isExternal: true), 0, CheckRange(argument, length, access.Instance, access.Argument).Length), access.Type));
        CheckIndex(access.Argument.Type.Is("Index") ? OffsetOf(argument, length) : argument, length, access.Instance, access.Argument);
        return PlaceAt(Any(null, null, isExternal: true), access.Type);
    }
}
