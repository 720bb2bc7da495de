namespace Refine.Analyzer.Lowering;

// New arrays and collections.
internal sealed partial class Lowerer
{
    private const int LongestSpelledArray = 64;

    private Term NewArray(ITypeSymbol? element, IReadOnlyList<Term> elements)
    {
        var array = NewObject();
        Assume(Eq(Length(array), elements.Count) & !Apply(Builtins.IsView, array));
        Populate(array, element, elements, i => i);
        return array;
    }

    private void Populate(Term array, ITypeSymbol? element, IReadOnlyList<Term> elements, Func<int, Term> indexOf)
    {
        foreach (var value in elements) Publish(new(value, element));
        Term Spell()
        {
            for (int i = 0; i < elements.Count; i++) Write(Types.Elements(element), array, indexOf(i), elements[i]);
            return 0;
        }
        if (elements.Count <= LongestSpelledArray)
        {
            Spell();
            return;
        }

        // Of a long table only the bounds are kept.
        Abstract(Sort.Int, () =>
        {
            var index = Collections.NewBound(0);
            if (elements.All(value => value.Op == Op.Number))
                Assume(Forall([index], Within(Select(Types.Elements(element), Machine.Heap, array, index), new(elements.Min(value => value.Number!.Value), elements.Max(value => value.Number!.Value)))));
            return 0;
        }, Spell);
    }

    private void CheckSize(Term size, IOperation source) => Check(size >= 0, "REF003", At(source), $"The size {Quote(source)} must not be negative.", Overflow);

    private Term LowerArrayCreation(IArrayCreationOperation creation)
    {
        if (creation.Type is not IArrayTypeSymbol type || creation.DimensionSizes.IsEmpty) return LowerUnknown(creation);
        List<Term> sizes = [.. creation.DimensionSizes.Select(Lower)];
        if (creation.Initializer is null)
            for (int i = 0; i < sizes.Count; i++) CheckSize(sizes[i], creation.DimensionSizes[i]);
        List<Term> elements = [.. creation.Initializer is null ? [] : Leaves(creation.Initializer).Select(value => Snapshot(Lower(value)))];
        var array = new Value(NewObject(), type);

        // A size that is too large throws, which counts as running out of memory.
        Assume(And(sizes.Select(size => size <= Interval.Lengths.Max)), isCondition: true);
        Assume(And(sizes.Select((size, i) => Eq(Intrinsics.Extent(array, i), size))) & !Apply(Builtins.IsView, array.Term) & (sizes.Count > 1 ? Eq(Length(array.Term), sizes.Aggregate((left, right) => left * right)) : True));
        if (creation.Initializer is null) FillWithZero(array.Term, type.ElementType, And(sizes.Select(size => size > 0)), At(creation));
        else Populate(array.Term, type.ElementType, elements, position => Intrinsics.Position(sizes.Select((size, i) => Modulo(FloorDivide(position, sizes.Skip(i + 1).Aggregate((Term)1, (left, right) => left * right)), size.Number ?? 1))));
        return array.Term;

        static IEnumerable<IOperation> Leaves(IOperation part) => part is IArrayInitializerOperation nested ? nested.ElementValues.SelectMany(Leaves) : [part];
    }

    private void FillWithZero(Term array, ITypeSymbol? element, Term hasElements, Location site)
    {
        if (element is { TypeKind: TypeKind.Struct } && !element.IsInert()) If(hasElements, () => ZeroOf(element, site));
        Emit(new Assign(Machine.Heap, Fill(Types.Elements(element), Machine.Heap, array, ZeroOf(element, null))));
    }

    /// <summary>The contents start out unknown, since zeroing can be switched off.</summary>
    private Term LowerStackAllocation(IOperation allocation)
    {
        List<(IOperation Source, Term Value)> parts = [.. allocation.ChildOperations.SelectMany(part => part is IArrayInitializerOperation list ? list.ElementValues : ImmutableArray.Create(part)).Select(part => (part, Lower(part)))];
        if (parts.Count == 0 || !allocation.Type.IsSpan()) return Any(allocation.Type, null);
        if (parts.Count == 1) CheckSize(parts[0].Value, parts[0].Source);
        if (parts.Count == 1 && HasRules(allocation.Type.Argument())) If(parts[0].Value > 0, () => ZeroOf(allocation.Type.Argument(), At(allocation)));
        var memory = NewObject();
        Populate(memory, allocation.Type.Argument(), [.. parts.Skip(1).Select(part => part.Value)], i => i);
        return Snapshot(Collections.Span(memory, 0, parts[0].Value));
    }

    /// <summary>Proves the precondition of a call that the compiler writes, and whose effects are counted elsewhere.</summary>
    private void CallUnseen(IMethodSymbol? method, Value? receiver, Location site, Value? argument = null)
    {
        if (method is not null && _world.Contracts.Of(method) is { HasPreconditions: true, IsSpecified: false })
            Aside(() => Call(method, method.IsStatic || method.MethodKind == MethodKind.Constructor ? null : receiver ?? new(Any(method.ContainingType, null), method.ContainingType), site, [.. method.Parameters.Select(parameter => argument ?? new(Any(parameter.Type, $"the argument of '{method.Title()}'"), parameter.Type))]));
    }

    private Term LowerCollectionExpression(IOperation literal)
    {
        var type = literal.Type.Unwrapped();
        var element = type.ElementType();
        var parts = new List<(Value Value, bool IsSpread, Term Count, Term Heap)>();
        foreach (var part in literal.ChildOperations.Where(part => part is not IArgumentOperation))
        {
            bool isSpread = part.Kind == Operations.Spread;
            var source = isSpread ? part.ChildOperations.First() is var operand && operand is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand : operand : part;
            var value = new Value(Snapshot(Lower(source)), source.Type);
            if (isSpread) RunOtherCode(_world.Effects.OfEnumerating(source), At(source));
            else Publish(value);
            if (isSpread && element is not null && source.Type.ElementType() is { } given && _world.Compilation.ClassifyCommonConversion(given, element).MethodSymbol is { } converter) CallUnseen(converter, null, At(source));
            var count = !isSpread ? 1 : source.Type.IsLazy() ? Any(_world.Int, $"the length of {Quote(source)}") : Snapshot(Collections.Count(value, Machine.Heap));
            Assume(count >= 0);
            parts.Add((value, isSpread, count, Snapshot(Machine.Heap)));
        }
        var container = type.ContainerOf();
        if (type is not IArrayTypeSymbol && !type.IsLibrary())
        {
            RunOtherCode(Effects.Unknown, At(literal));
            foreach (var add in Names.MembersOf(type, "Add").OfType<IMethodSymbol>().Where(method => method.Parameters.Length == 1))
                foreach (var part in parts) CallUnseen(add, new(Any(type, null), type), At(literal), part.IsSpread || !Types.Same(part.Value.Type, add.Parameters[0].Type) ? null : part.Value);
        }
        if ((type is not IArrayTypeSymbol && !type.IsLibrary()) || container is Container.None || literal.Type.IsNullable() || (parts.Count > 0 && (container == Container.Dictionary || type?.Name is "Stack" or "ImmutableStack"))) return Any(literal.Type, Quote(literal));
        if (container == Container.Map) return parts.Exists(part => part.IsSpread) || Collections.IsKeyed(type) ? Any(type, Quote(literal)) : parts.Aggregate(Builtins.EmptyMap.Term, (set, part) => Apply(Builtins.MapWith, set, part.Value.Term, 0));

        // Empty ones may be shared, so they are not new objects.
        var total = Snapshot(Add(parts.Select(part => part.Count)));
        Assume(total <= Interval.Lengths.Max, isCondition: true);
        var target = container == Container.Immutable || (parts.Count == 0 && type is IArrayTypeSymbol or { TypeKind: TypeKind.Interface }) ? Abstract(Sort.Int, () => Any(null, null), () => NewObject()) : NewObject();
        var made = new Value(container == Container.Span ? Snapshot(Collections.Span(target, 0, total)) : target, type);
        var size = Collections.Count(made, Machine.Heap);
        Assume(!IsNull(target) & (container == Container.Set || type!.Name.Contains("Set") ? size <= total & Eq(size > 0, total > 0) & size >= 0 : Eq(size, total)) & unit.FactsOf(made, Machine.Heap));
        if (Collections.IsIndexed(type) && !parts.Exists(part => part.IsSpread))
        {
            Populate(target, element, [.. parts.Select(part => part.Value.Term)], i => i);
            return made.Term;
        }

        if (container is Container.Immutable or Container.Sequence && type!.Name is "ImmutableList" or "ImmutableArray" or "IEnumerable" or "IReadOnlyCollection" || Collections.IsIndexed(type))
        {
            bool[] spreads = [.. parts.Select(part => part.IsSpread)];
            if (parts.TrueForAll(part => !part.IsSpread || Types.Same(part.Value.Type.ElementType(), element)))
            {
                WhenRun(() => RunNative((values, run) =>
                {
                    run.Refill(values[0], [.. values.Skip(1).SelectMany((value, i) => spreads[i] ? run.Snapshot(value) : [value])]);
                    return 0;
                }, target, [.. parts.Select(part => part.Value.Term)], null));
            }
        }

        // Each element is one of those written, or comes from a spread.
        if (parts.Count > LongestSpelledArray || parts.Exists(part => part.IsSpread && !Types.Same(part.Value.Type.ElementType(), element))) return made.Term;
        var (index, other) = (Collections.NewBound(0), Collections.NewBound(1));
        var (guard, held) = Collections.Element(made, index, Machine.Heap);
        Term start = 0;
        var origins = new List<Term>();
        foreach (var (value, isSpread, count, heap) in parts)
        {
            bool isOrdered = Collections.IsIndexed(type);
            var (has, source) = !isSpread ? (True, value.Term) : Collections.Element(value, isOrdered && Collections.IsIndexed(value.Type) && value.Type?.Name != "Stack" ? index - start : other, heap);
            var origin = Exists([other], has & Eq(held, AsInt(source)));
            origins.Add(isOrdered ? Implies(start <= index.Term & index.Term < start + count, origin) : origin);
            start += count;
        }
        if (container != Container.Set || parts.Count == 0) Assume(Forall([index], Implies(guard, Collections.IsIndexed(type) ? And(origins) : Or(origins))));
        return made.Term;
    }
}
