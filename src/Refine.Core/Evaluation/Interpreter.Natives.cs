using Refine.Core.Calculus;
using Refine.Core.Logic;

namespace Refine.Core.Evaluation;

// What the real library sees of a run.
public sealed partial class Interpreter : IRun
{
    private Activation? _nativeCaller;
    private Term? _thrown;
    private int _tentative, _callbacks;

    public bool IsTentative => _tentative > 0;

    public IEnumerable<Term> ItemsOf(Term collection) =>
        collection.Symbol?.Meaning is NativeValue { Items: { } items } ? items.Select(Counted)
        : collection.Tag is string text ? text.Select(c => Terms.Number(c))
        // Other collections keep their elements in another order than they give them.
        : collection.Is(SymbolKind.Allocated) && collection.Symbol!.Type?.Name.EndsWith(".List`1", StringComparison.Ordinal) != false ? Stored(collection)
        : throw new DeclinedException();

    public IReadOnlyList<Term> Snapshot(Term collection) => TrySnapshot(collection) ?? throw new DeclinedException();

    public int VersionOf(Term collection) => (_heap.Find(Builtins.Elements, collection)?.Writes ?? 0) + (_heap.Find(Builtins.Count, collection)?.Writes ?? 0);

    public Term NewCollection(IReadOnlyList<Term> items, bool canGrow)
    {
        var made = NewObject();
        if (!canGrow) Define(Terms.Length(made), items.Count);
        Refill(made, items);
        return made;
    }

    public void Refill(Term collection, IReadOnlyList<Term> items)
    {
        Steps += items.Count / 4;
        Write(Builtins.Count, collection, Terms.Slot, items.Count);
        for (int i = 0; i < items.Count; i++) Write(Builtins.Elements, collection, i, items[i]);
    }

    public Term NewNative(NativeValue value) => new Symbol(FormattableString.Invariant($"o{++_names}"), SymbolKind.Allocated) { Stamp = _names, Meaning = value };

    public Term Load(Term address) => address.Symbol?.Meaning is Region region ? Read(_heap, region, address[0], address[1]) : throw new DeclinedException();

    public void Store(Term address, Term value) => Write(address.Symbol?.Meaning as Region ?? throw new DeclinedException(), address[0], address[1], value);

    public Term Invoke(Term function, IReadOnlyList<Term> arguments)
    {
        _callbacks++;
        return (function.Symbol?.Meaning is Closure closure ? Run(closure.Code, [.. function.Arguments, .. arguments], _nativeCaller?.Blame, _nativeCaller?.Calls ?? ImmutableStack<object>.Empty) : null)
            ?? throw new DeclinedException();
    }

    public void Throw(RuntimeType? exception) => _thrown = NewObject(exception);

    private Term Counted(Term item) => ++Steps <= mostSteps ? item : throw new DeclinedException();

    private IEnumerable<Term> Stored(Term collection)
    {
        var (count, version) = (SizeOf(collection), VersionOf(collection));
        for (int i = 0; i < count; i++)
        {
            yield return Counted(Read(_heap, Builtins.Elements, collection, i));
            if (!_learned.ContainsKey(Terms.Length(collection)) && VersionOf(collection) != version) throw new DeclinedException();
        }
    }

    private BigInteger SizeOf(Term collection) =>
        (_learned.TryGetValue(Terms.Length(collection), out var length) ? length : Read(_heap, Builtins.Count, collection, Terms.Slot)).Number is { } count && count <= LongestRange ? count : throw new DeclinedException();

    private List<Term>? TrySnapshot(Term collection) => Tentatively(() =>
    {
        var before = _heap;
        try
        {
            List<Term> items = [.. ItemsOf(collection).Take(LongestRange + 1)];
            return items.Count <= LongestRange && !IsOver && before.Contents.All(pair => _heap.Contents.TryGetValue(pair.Key, out var cells) && ReferenceEquals(cells, pair.Value)) ? (items, _heap) : default((List<Term>? Items, RunHeap Heap));
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return default;
        }
    }) is ({ } found, var heap) && (_heap = heap) is not null ? found : null;

    /// <summary>Runs a native statement and gives the block to go on with, which is the same one if it has a result.</summary>
    private Block? Run(Activation frame, Block block, Native native)
    {
        var (caller, callbacks) = (_nativeCaller, _callbacks);
        _nativeCaller = frame;
        var (result, thrown) = Attempt(native.Run, [.. native.Arguments.Select(argument => Evaluate(frame, argument))]);
        _nativeCaller = caller;
        if (result is not null) return Set(frame, native.Result, result) ? block : null;
        if (thrown is not null)
        {
            (_shared[Machine.Exception], _shared[Machine.IsExcused]) = (thrown, Terms.False);
            return block.Handler;
        }

        // What its functions have done cannot be taken back.
        if (_callbacks != callbacks) End(true);
        return frame.Model;
    }

    private (Term? Result, Term? Thrown) Attempt(NativeFunction function, IReadOnlyList<Term> arguments)
    {
        try
        {
            _thrown = null;
            return (function(arguments, this), _thrown);
        }
        catch (DeclinedException)
        {
            return default;
        }
    }

    /// <summary>Does something and takes it back: its writes, its failure, and its end.</summary>
    private T Tentatively<T>(Func<T> work)
    {
        var (heap, initialized, shared, callbacks) = (_heap, _initialized, _shared.ToList(), _callbacks);
        var (isOver, isStuck, failure) = (IsOver, IsStuck, Failure);
        _tentative++;
        var result = work();
        _tentative--;
        (_heap, _initialized, _callbacks, IsOver, IsStuck, Failure) = (heap, initialized, callbacks, isOver || Steps > mostSteps, isStuck, failure);
        foreach (var pair in shared) _shared[pair.Key] = pair.Value;
        return result;
    }
}
