namespace Refine.Specs.Tests.Inputs;

/// <summary>Holds different values to be one key, as a case-insensitive comparer does.</summary>
internal sealed class CoarseComparer<T> : IEqualityComparer<T>, IComparer<T>
{
    public bool Equals(T? x, T? y) => Compare(x, y) == 0;

    public int GetHashCode(T obj) => obj!.GetHashCode() & 3;

    public int Compare(T? x, T? y) => GetHashCode(x!) - GetHashCode(y!);
}
