// Marks the link of the section that is being read.

function followSections() {
  const links = [...document.querySelectorAll('.toolbar nav a')];
  const mark = () => {
    const reached = links.filter(
      (link) => document.querySelector(link.hash).getBoundingClientRect().top < innerHeight / 3,
    );
    links.forEach((link) => link.setAttribute('aria-current', link === reached.at(-1)));
  };
  document.addEventListener('scroll', mark, { passive: true });
  mark();
}
