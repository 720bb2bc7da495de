using System.Collections;
using System.Globalization;
using System.Reflection;

namespace Refine.Analyzer.Running;

/// <summary>Turns the values of a run into those of the running .NET and back, for one call. Arrays and lists are copied in and out.</summary>
internal sealed class NativeValues(IRun run)
{
    private const int LongestCopy = 3000;

    private readonly List<(Term Original, IReadOnlyList<Term> Items, IList Copy, int Version)> _copies = [];

    /// <summary>A date or a duration: equal ones are the same term.</summary>
    public static Term Constant(IFormattable value) =>
        new Symbol($"{value.GetType().Name} {value.ToString(value is TimeSpan ? "c" : "O", CultureInfo.InvariantCulture)}", SymbolKind.Constructor) { Meaning = new NativeValue(value) };

    public object? Import(Term value, Type type)
    {
        if (type == typeof(Held)) return new Held(value);
        if (!type.IsValueType && value.Number is { IsZero: true }) return null;
        if (value.Symbol?.Meaning is NativeValue { Value: var own } && type.IsInstanceOfType(own)) return run.IsTentative && own is Random or Stream ? throw new DeclinedException() : own;
        if (type.IsArray || type.IsGenericType) return typeof(Delegate).IsAssignableFrom(type) ? Function(value, type) : Generic(nameof(Collection), [ElementOf(type)], value, type);
        try
        {
            return (type == typeof(bool) ? AsBool(value) : value) switch
            {
                { Op: Op.True or Op.False } truth when type == typeof(bool) => truth.IsTrue,
                { Number: { } number } => type == typeof(BigInteger) ? number : type.IsEnum ? Enum.ToObject(type, (long)number) : type == typeof(char) ? (char)(int)number : Convert.ChangeType((decimal)number, type, CultureInfo.InvariantCulture),
                { Op: Op.Literal } literal when literal.Tag is string == (type == typeof(string)) => Convert.ChangeType(literal.Tag, type, CultureInfo.InvariantCulture),
                _ => throw new DeclinedException(),
            };
        }
        catch (Exception failure) when (failure is InvalidCastException or OverflowException)
        {
            throw new DeclinedException();
        }
    }

    public Term Export(object? value, Type type) => value switch
    {
        null when type == typeof(Held) => Builtins.Null,
        Held held => held.Term,
        BigInteger number => number,
        Enum member => Number(Convert.ToInt64(member, CultureInfo.InvariantCulture)),
        DateTime or TimeSpan => Constant((IFormattable)value),
        Random or Stream => run.NewNative(new(value)),
        string text => Literal(text),
        IEnumerable sequence when type.IsInterface => run.NewNative(new(value, sequence.Cast<object?>().Select(item => Export(item, ElementOf(type))))),
        IList list => _copies.Find(copy => ReferenceEquals(copy.Copy, list)).Original ?? run.NewCollection(ItemsOf(list), canGrow: !list.IsFixedSize),
        _ => Types.Constant(value) ?? throw new DeclinedException(),
    };

    public void CopyBack()
    {
        foreach (var (original, items, copy, version) in _copies)
        {
            // A function that changed the original meanwhile did not change the copy.
            if (run.VersionOf(original) != version) throw new DeclinedException();
            if (ItemsOf(copy) is var now && !now.Select(AsInt).SequenceEqual(items)) run.Refill(original, now);
        }
    }

    private static Type ElementOf(Type collection) => collection.GetElementType() ?? collection.GetGenericArguments()[0];

    /// <summary>What the library leaves empty is null here, and may be a struct's zero value in the program.</summary>
    private List<Term> ItemsOf(IList list) => list.Count > LongestCopy ? throw new DeclinedException()
        : [.. list.Cast<object?>().Select(item => item is null && ElementOf(list.GetType()) == typeof(Held) ? throw new DeclinedException() : Export(item, ElementOf(list.GetType())))];

    private object Generic(string name, Type[] types, params object[] arguments)
    {
        try
        {
            return typeof(NativeValues).GetMethod(name, BindingFlags.NonPublic | BindingFlags.Instance).MakeGenericMethod(types).Invoke(this, arguments);
        }
        catch (TargetInvocationException failure)
        {
            throw failure.InnerException;
        }
    }

    private IEnumerable<T> Collection<T>(Term value, Type type)
    {
        if (type == typeof(IEnumerable<T>)) return run.ItemsOf(value).Select(item => (T)Import(item, typeof(T))!);
        if (_copies.Find(known => known.Original.Equals(value)).Copy is { } same) return type.IsInstanceOfType(same) ? (IEnumerable<T>)same : throw new DeclinedException();
        var items = run.Snapshot(value);
        var elements = items.Select(item => (T)Import(item, typeof(T))!);
        if (type == typeof(ImmutableList<T>)) return elements.ToImmutableList();
        if (type == typeof(ImmutableArray<T>)) return elements.ToImmutableArray();
        IList copy = type.IsArray ? elements.ToArray() : type == typeof(List<T>) ? elements.ToList() : throw new DeclinedException();
        _copies.Add((value, items, copy, run.VersionOf(value)));
        return (IEnumerable<T>)copy;
    }

    private Delegate Function(Term function, Type type)
    {
        var invoke = type.GetMethod("Invoke");
        Type[] types = [.. invoke.GetParameters().Select(parameter => parameter.ParameterType), .. invoke.ReturnType == typeof(void) ? [] : new[] { invoke.ReturnType }];
        string adapter = invoke.ReturnType == typeof(void) ? nameof(Callback.Do) : nameof(Callback.Give);
        return Delegate.CreateDelegate(type, new Callback(this, run, function), typeof(Callback).GetMethods().First(method => method.Name == adapter && method.GetGenericArguments().Length == types.Length).MakeGenericMethod(types));
    }

    /// <summary>A value of a type that the library cannot see into. Only numbers can be compared.</summary>
    internal sealed class Held(Term term) : IComparable
    {
        public Term Term => term;

        public int CompareTo(object? obj) => NumberOf(this).CompareTo(NumberOf(obj));

        public override bool Equals(object? obj) => CompareTo(obj) == 0;

        public override int GetHashCode() => NumberOf(this).GetHashCode();

        public override string ToString() => throw new DeclinedException();

        private static BigInteger NumberOf(object? held) => (held as Held)?.Term.Number ?? throw new DeclinedException();
    }

    private sealed class Callback(NativeValues values, IRun run, Term function)
    {
        public TResult Give<TResult>() => (TResult)values.Import(run.Invoke(function, []), typeof(TResult))!;

        public TResult Give<T, TResult>(T first) => (TResult)values.Import(run.Invoke(function, [values.Export(first, typeof(T))]), typeof(TResult))!;

        public TResult Give<T1, T2, TResult>(T1 first, T2 second) => (TResult)values.Import(run.Invoke(function, [values.Export(first, typeof(T1)), values.Export(second, typeof(T2))]), typeof(TResult))!;

        public void Do<T>(T first) => run.Invoke(function, [values.Export(first, typeof(T))]);
    }
}
