using System.Buffers;
using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Refine.Specs.Tests.Inputs;

/// <summary>Makes values of generic types. An interface gets several implementations, since its specification covers them all.</summary>
internal sealed class Containers(Generator generator)
{
    public static object Make(Type type, Generator generator)
    {
        Type[] arguments = type.GetGenericArguments();
        return Generator.Invoke(new Containers(generator), arguments.Length == 1 ? nameof(OfElements) : nameof(OfPairs), arguments, type.Name.Split('`')[0]);
    }

    public object OfElements<T>(string name) where T : notnull => name switch
    {
        "IEnumerable" => OfElements<T>(generator.Pick("Array", "List", "HashSet", "Iterator")),
        "ICollection" or "IReadOnlyCollection" => OfElements<T>(generator.Pick("Array", "List", "HashSet", "LinkedList")),
        "IList" or "IReadOnlyList" => OfElements<T>(generator.Pick("Array", "List", "ReadOnlyCollection", "ImmutableList")),
        "ISet" or "IReadOnlySet" => OfElements<T>(generator.Pick("HashSet", "SortedSet")),
        "IEqualityComparer" or "IComparer" => new CoarseComparer<T>(),
        "IComparable" => generator.Make<T>(),
        "ArrayPool" => ArrayPool<T>.Create(),
        "SearchValues" => SearchValues.Create(generator.Several<char>()),
        "Task" => Task.FromResult(generator.Make<T>()),
        _ => Holding(name, generator.Several<T>()),
    };

    public object OfPairs<TKey, TValue>(string name) where TKey : notnull => name switch
    {
        "IDictionary" or "IReadOnlyDictionary" => OfPairs<TKey, TValue>(generator.Pick("Dictionary", "SortedDictionary", "SortedList")),
        "Dictionary" => Filled(new Dictionary<TKey, TValue>(Comparer<TKey>())),
        "SortedDictionary" => Filled(new SortedDictionary<TKey, TValue>(Comparer<TKey>())),
        "SortedList" => Filled(new SortedList<TKey, TValue>(Comparer<TKey>())),
        "KeyCollection" => generator.Make<Dictionary<TKey, TValue>>().Keys,
        "ValueCollection" => generator.Make<Dictionary<TKey, TValue>>().Values,
        "KeyValuePair" => KeyValuePair.Create(generator.Make<TKey>(), generator.Make<TValue>()),
        "IGrouping" => new[] { generator.Make<TValue>() }.GroupBy(_ => generator.Make<TKey>()).Single(),
        "PriorityQueue" => new PriorityQueue<TKey, TValue>(generator.Several<TKey>().Select(key => (key, generator.Make<TValue>()))),
        _ => throw new NotSupportedException($"There is no generator for {name}."),
    };

    private object Holding<T>(string name, T[] items) => name switch
    {
        "Array" => items,
        "Span" or "ReadOnlySpan" or "Memory" => items.AsMemory(),
        "ReadOnlyMemory" => new ReadOnlyMemory<T>(items),
        "List" => items.ToList(),
        "ReadOnlyCollection" => items.AsReadOnly(),
        "LinkedList" => new LinkedList<T>(items),
        "Stack" => new Stack<T>(items),
        "Queue" => new Queue<T>(items),
        "ConcurrentQueue" => new ConcurrentQueue<T>(items),
        "HashSet" => new HashSet<T>(items, typeof(T).IsValueType ? Comparer<T>() : null),
        "SortedSet" => new SortedSet<T>(items, Comparer<T>()),
        "ImmutableArray" => items.ToImmutableArray(),
        "Builder" => items.ToImmutableArray().ToBuilder(),
        "ImmutableList" => items.ToImmutableList(),
        "ImmutableStack" => ImmutableStack.CreateRange(items),
        "ImmutableQueue" => ImmutableQueue.CreateRange(items),
        "IOrderedEnumerable" => items.Order(),
        "Iterator" => items.Where(_ => true),
        _ => throw new NotSupportedException($"There is no generator for {name}."),
    };

    private CoarseComparer<T>? Comparer<T>() => generator.Pick(null, new CoarseComparer<T>());

    private IDictionary<TKey, TValue> Filled<TKey, TValue>(IDictionary<TKey, TValue> dictionary)
    {
        foreach (TKey key in generator.Several<TKey>()) dictionary[key] = generator.Make<TValue>();
        return dictionary;
    }
}
