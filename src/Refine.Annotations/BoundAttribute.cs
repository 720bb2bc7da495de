namespace Refine;

[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class BoundAttribute(string predicate) : Attribute
{
    public string Predicate { get; } = predicate;
}
