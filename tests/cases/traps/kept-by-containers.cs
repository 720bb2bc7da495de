// A fresh list or array that was put in a container can be changed through it.
using System.Collections.Concurrent;
using System.Collections.Immutable;
using Refine;

namespace Cases.Traps.KeptByContainers;

public sealed class Box { public List<int>? Items { get; set; } }
public sealed record Holder(List<int> Items);

[Verify]
public static class Kept
{
    public static int InQueue() { List<int> a = [1]; var q = new Queue<List<int>>(); q.Enqueue(a); q.Dequeue().Clear(); return a[0]; } //~ REF003
    public static int InStack() { List<int> a = [1]; var q = new Stack<List<int>>(); q.Push(a); q.Peek().Clear(); return a[0]; } //~ REF003
    public static int InLiteral() { List<int> a = [1]; List<List<int>> q = [a]; q.ForEach(x => x.Clear()); return a[0]; } //~ REF003
    public static int InArray() { List<int> a = [1]; var q = new[] { a }; foreach (var x in q) x.Clear(); return a[0]; } //~ REF003
    public static int InSet() { List<int> a = [1]; var q = new HashSet<List<int>> { a }; foreach (var x in q) x.Clear(); return a[0]; } //~ REF003
    public static int InTuple() { List<int> a = [1]; var q = (a, 1); q.Item1.Clear(); return a[0]; } //~ REF003
    public static int InOldTuple() { List<int> a = [1]; var q = Tuple.Create(a, 1); q.Item1.Clear(); return a[0]; } //~ REF003
    public static int InPair() { List<int> a = [1]; var q = KeyValuePair.Create(1, a); q.Value.Clear(); return a[0]; } //~ REF003
    public static int InBox() { List<int> a = [1]; var q = new Box { Items = a }; q.Items.Clear(); return a[0]; } //~ REF003
    public static int InRecord() { List<int> a = [1]; var q = new Holder([]) with { Items = a }; q.Items.Clear(); return a[0]; } //~ REF003
    public static int InAnonymous() { List<int> a = [1]; var q = new { a }; q.a.Clear(); return a[0]; } //~ REF003
    public static int InTask() { List<int> a = [1]; Task.FromResult(a).Result.Clear(); return a[0]; } //~ REF003
    public static int InImmutable() { List<int> a = [1]; ImmutableList.Create(a).ForEach(x => x.Clear()); return a[0]; } //~ REF003
    public static int InConcurrent() { List<int> a = [1]; new ConcurrentDictionary<int, List<int>>().GetOrAdd(0, a).Clear(); return a[0]; } //~ REF003
    public static int InAppend() { List<int> a = [1]; foreach (var x in Enumerable.Empty<List<int>>().Append(a)) x.Clear(); return a[0]; } //~ REF003
    public static int InDefault(Dictionary<int, List<int>> m) { List<int> a = [1]; m.GetValueOrDefault(0, a).Clear(); return a[0]; } //~ REF003
    public static int InFirst(List<int>[] m) { List<int> a = [1]; m.FirstOrDefault(a).Clear(); return a[0]; } //~ REF003
    public static int InTryAdd(Dictionary<int, List<int>> m) { List<int> a = [1]; m.TryAdd(0, a); foreach (var x in m.Values) x.Clear(); return a[0]; } //~ REF003
    public static int InLinked() { List<int> a = [1]; var q = new LinkedList<List<int>>(); q.AddLast(a); q.First!.Value.Clear(); return a[0]; } //~ REF003
    public static int InPriority() { List<int> a = [1]; var q = new PriorityQueue<List<int>, int>(); q.Enqueue(a, 0); q.Dequeue().Clear(); return a[0]; } //~ REF003
    public static int InSorted() { List<int> a = [1]; var q = new SortedDictionary<int, List<int>>(); q[0] = a; foreach (var x in q.Values) x.Clear(); return a[0]; } //~ REF003
    public static int InAggregate() { List<int> a = [1]; new[] { 1 }.Aggregate(a, (x, _) => x).Clear(); return a[0]; } //~ REF003
    public static int InCast() { List<int> a = [1]; ((List<int>)a.AsEnumerable()).Clear(); return a[0]; } //~ REF003
    public static int InGrid() { int[] a = [1]; var q = new int[1][]; q[0] = a; q[0][0] = 0; return 1 / a[0]; } //~ REF004
    public static int InSpan() { List<int> a = [1]; Span<List<int>> q = new List<int>[1]; q[0] = a; q[0].Clear(); return a[0]; } //~ REF003
    public static int InExchange(Box b) { List<int> a = [1]; (b.Items, _) = (a, 0); b.Items.Clear(); return a[0]; } //~ REF003
    public static int InCoalesce(Box b) { List<int> a = [1]; (b.Items ??= a).Clear(); return a[0]; } //~ REF003
    public static int Untouched(Box b) { List<int> a = [1]; b.Items?.Clear(); return a[0]; }
}
