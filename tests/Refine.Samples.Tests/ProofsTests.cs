namespace Refine.Samples.Tests;

public sealed class ProofsTests() : SampleTests("Proofs")
{
    [Theory]
    [InlineData("Sorting.cs", "first < value ? new Item", "first > value ? new Item", "REF002", "IsOrdered(Insert(value, items))")]
    [InlineData("Sorting.cs", ": new Item(value, items);", ": new Item(value, new End());", "REF002", "Occurrences(any, Insert(value, items))")]
    [InlineData("Sorting.cs", "SortOrders(rest);", "SortOrders(items);", "REF011", "recursion must end")]
    [InlineData("Sorting.cs", "Proof.Apply(() => SortOrders(items));", "", "REF002", "v >= 0")]
    [InlineData("Optimiser.cs", "new Constant(a - b)", "new Constant(b - a)", "REF002", "ValueOf(Subtract(left, right), input)")]
    [InlineData("Optimiser.cs", "when a == 0 => right", "when a == 1 => right", "REF002", "ValueOf(Add(left, right), input)")]
    public Task RejectsABrokenVariant(string file, string right, string wrong, string ids, string words) => AssertRejected(file, right, wrong, ids, words);
}
