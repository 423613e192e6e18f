// A refresh would drop the anchor with which the reader came.
const target = document.querySelector("link[rel=canonical]").href;
location.replace(target.includes("#") ? target : target + location.hash);
